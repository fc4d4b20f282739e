name: Check answers

on: [push, workflow_dispatch]

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v5
      - name: Check the answers
        run: |
          gzip -dc .fsagrade/fsagrade.gz > "$RUNNER_TEMP/fsagrade"
          chmod +x "$RUNNER_TEMP/fsagrade"
          "$RUNNER_TEMP/fsagrade" check --spec assignment.toml --format github
