/**
 * Children go in as nodes or as text, never as HTML, so that a vertex's name stays a name.
 * @template {keyof HTMLElementTagNameMap} T
 * @param {T} tag
 * @param {Record<string, string | number>} [attributes]
 * @param {...(Node | string)} children
 */
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...children);
  return made;
}

/**
 * @param {import("./types").Shape[]} shapes
 * @param {number} reach half the side of the square that they are drawn in
 */
export function icon(shapes, reach) {
  const namespace = "http://www.w3.org/2000/svg";
  const svg = document.createElementNS(namespace, "svg");
  svg.setAttribute("viewBox", `${-reach} ${-reach} ${2 * reach} ${2 * reach}`);
  svg.setAttribute("aria-hidden", "true");
  for (const { d, fill = "none", stroke = "none", width = 1, dash = [] } of shapes) {
    const path = document.createElementNS(namespace, "path");
    path.setAttribute("d", d);
    Object.assign(path.style, { fill, stroke, strokeWidth: width, strokeDasharray: dash.join() });
    svg.append(path);
  }
  return svg;
}

/**
 * A second write of the same text would make a screen reader repeat it.
 * @param {Element} target
 * @param {string} text
 */
export function setText(target, text) {
  if (target.textContent !== text) target.textContent = text;
}
