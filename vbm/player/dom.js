/**
 * Children go in as nodes or as text, never as HTML, so that a vertex's name stays a name.
 * @template {keyof HTMLElementTagNameMap} T
 * @param {T} tag
 * @param {Record<string, string | number>} [attributes]
 * @param {...(Node | string)} children
 */
export function element(tag, attributes = {}, ...children) {
  return filled(document.createElement(tag), attributes, children);
}

/**
 * @param {string} label
 * @param {() => void} onclick
 * @param {Record<string, string | number>} [attributes]
 */
export function button(label, onclick, attributes = {}) {
  return Object.assign(element("button", { type: "button", ...attributes }, label), { onclick });
}

/**
 * @param {string[]} headings
 * @param {HTMLElement[]} rows
 */
export function table(headings, rows, attributes = {}) {
  const top = element("tr", {}, ...headings.map((text) => element("th", { scope: "col" }, text)));
  return element("table", attributes, element("thead", {}, top), element("tbody", {}, ...rows));
}

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {...(Node | string)} children
 */
export function svgElement(tag, attributes, ...children) {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/**
 * @template {Element} E
 * @param {E} made
 * @param {Record<string, string | number>} attributes
 * @param {(Node | string)[]} children
 */
function filled(made, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...children);
  return made;
}

/** @param {import("./types").Shape} shape */
export function svgPath({ d, fill = "none", stroke = "none", width = 1, dash }) {
  const dashed = dash ? { "stroke-dasharray": dash.join() } : null;
  return svgElement("path", { d, fill, stroke, "stroke-width": width, ...dashed });
}

/**
 * @param {import("./types").Shape[]} shapes
 * @param {number} reach half the side of the square that they are drawn in
 */
export function icon(shapes, reach) {
  const viewBox = `${-reach} ${-reach} ${2 * reach} ${2 * reach}`;
  return svgElement("svg", { viewBox, "aria-hidden": "true" }, ...shapes.map(svgPath));
}

/**
 * A second write of the same text would make a screen reader repeat it.
 * @param {Element} target
 * @param {string} text
 */
export function setText(target, text) {
  if (target.textContent !== text) target.textContent = text;
}

/**
 * @param {Blob} content
 * @param {string} name
 */
export function saveFile(content, name) {
  const href = URL.createObjectURL(content);
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** @param {string} base64 */
export function bytesOf(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}
