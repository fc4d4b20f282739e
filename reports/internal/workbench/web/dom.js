// Makes HTML elements. A string always becomes text, never markup.

/**
 * Makes an element, such as `make("button", {type: "button", "aria-label": "Undo"}, "↶")`.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number | boolean | undefined>} [attributes] By their names in HTML. True gives an
 *   empty attribute; false and undefined give none.
 * @param {...(Node | string)} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function make(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== false && value !== undefined) {
      element.setAttribute(name, value === true ? "" : String(value));
    }
  }
  element.append(...children);
  return element;
}

/**
 * Makes a button that does something when pressed.
 * @param {string} text
 * @param {() => void} onPress
 * @param {Record<string, string | number | boolean | undefined>} [attributes]
 */
export function button(text, onPress, attributes = {}) {
  const element = make("button", { type: "button", ...attributes }, text);
  element.addEventListener("click", () => onPress());
  return element;
}
