// Patterns are relative to the top of the repository, where .ci/run starts ESLint.
import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist/"] },
  js.configs.recommended,
  {
    // A script in strict mode also parses as a module, so one setting serves both.
    languageOptions: { sourceType: "module", globals: { ...globals.browser, ...globals.worker } },
    linterOptions: { reportUnusedDisableDirectives: "error" },
    rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" },
  },
  {
    files: [".ci/**", "**/*.test.{js,mjs}"],
    languageOptions: { globals: globals.node },
  },
];
