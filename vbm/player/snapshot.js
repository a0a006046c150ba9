// The current step as a picture for slides: heading, graph, legend and narration, on white.

import { element, saveFile, svgElement } from "./dom.js";
import { Painter } from "./painter.js";
import { SvgPen } from "./pens.js";

/** @import { Lane } from "./lane.js" */

const WIDTH = 960;
const GRAPH_HEIGHT = 560;
const MARGIN = 24;
const PNG_SCALE = 2;
const PRINT = { ink: "#1c2330", paper: "#ffffff" };

/**
 * @param {Lane[]} lanes
 * @param {"svg" | "png"} format
 * @param {string} name
 */
export async function saveSnapshot(lanes, format, name) {
  const { svg, width, height } = snapshot(lanes);
  const text = new XMLSerializer().serializeToString(svg);
  const vector = new Blob([text], { type: "image/svg+xml" });
  const file = format === "svg" ? vector : await rasterised(vector, width, height);
  saveFile(file, `${name}.${format}`);
}

/**
 * @param {HTMLElement} parent
 * @param {() => Lane[]} lanes
 * @param {AbortSignal} signal
 */
export function printAsPicture(parent, lanes, signal) {
  const printed = element("div", { class: "vbm-printed" });
  parent.append(printed);
  addEventListener("beforeprint", () => printed.replaceChildren(snapshot(lanes()).svg), { signal });
  addEventListener("afterprint", () => printed.replaceChildren(), { signal });
}

/** @param {Lane[]} lanes */
function snapshot(lanes) {
  const sheets = lanes.map(sheet);
  const [width, height] = [WIDTH * lanes.length, Math.max(...sheets.map(({ bottom }) => bottom))];
  const svg = svgElement(
    "svg",
    { width, height, viewBox: `0 0 ${width} ${height}` },
    svgElement("rect", { width, height, fill: PRINT.paper }),
    ...sheets.map(({ parts }, i) =>
      svgElement("g", { transform: `translate(${i * WIDTH})` }, ...parts),
    ),
  );
  return { svg, width, height };
}

/** @param {Lane} lane */
function sheet({ payload, words, graph, picture, roles, heading, narration }) {
  if (!graph || !picture) throw new Error("A lane is always drawn before it can be saved.");
  const painter = new Painter(
    payload.network,
    { ...payload.palette, ...PRINT },
    graph.painter.places,
  );
  const { position, scale } = graph.camera.fitting(WIDTH - 2 * MARGIN, GRAPH_HEIGHT);
  painter.lookThrough({ position, scale }, WIDTH, GRAPH_HEIGHT);
  const drawing = new SvgPen();
  painter.halos(drawing, picture);
  painter.edges(drawing, payload.network.edges, payload.palette.outside, 1.3);
  painter.background(drawing);
  painter.foreground(drawing, picture);
  const centre = `translate(${WIDTH / 2} ${56 + GRAPH_HEIGHT / 2})`;
  drawing.element.setAttribute(
    "transform",
    `${centre} scale(${scale}) translate(${-position.x} ${-position.y})`,
  );

  const pen = new SvgPen();
  /** @type {(text: string, x: number, y: number, size: number) => void} */
  const write = (text, x, y, size) =>
    pen.text(text, { x, y }, { size, colour: PRINT.ink, align: "left" });
  write(heading.summary, MARGIN, 32, 22);
  let [x, y] = [MARGIN, GRAPH_HEIGHT + 78];
  for (const role of roles) {
    const label = words.say(`roles.${role}`);
    const room = pen.measure(label, 14) + 48;
    if (x + room > WIDTH) [x, y] = [MARGIN, y + 30];
    pen.shapes(painter.shapes[role], { x: x + 12, y }, 0.45);
    write(label, x + 30, y, 14);
    x += room;
  }
  y += 14;
  for (const line of wrapped(narration.textContent ?? "", (text) => pen.measure(text, 18))) {
    y += 26;
    write(line, MARGIN, y, 18);
  }
  return { parts: [drawing.element, pen.element], bottom: y + MARGIN };
}

/**
 * @param {string} text
 * @param {(text: string) => number} measure
 */
function wrapped(text, measure) {
  /** @type {string[]} */
  const lines = [];
  for (const word of text.split(" ")) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length && measure(longer) <= WIDTH - 2 * MARGIN) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/**
 * @param {Blob} vector
 * @param {number} width
 * @param {number} height
 * @returns {Promise<Blob>}
 */
async function rasterised(vector, width, height) {
  const image = element("img", { src: URL.createObjectURL(vector) });
  await image.decode();
  const canvas = new OffscreenCanvas(PNG_SCALE * width, PNG_SCALE * height);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  return canvas.convertToBlob();
}
