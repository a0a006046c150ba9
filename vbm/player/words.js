const [MOST_NAMES_LISTED, MOST_LETTERS_LISTED] = [8, 110]; // as in vbm/scenes/wording.py
const LEAST_GROUPED = 10_000; // only the number of pairs gets so large

/** Fills the catalogue's templates with numbers and names that came from Python. */
export class Words {
  /** @param {import("./types").Payload} payload */
  constructor({ words, names, thousands }) {
    this.templates = words;
    this.thousands = thousands;
    this.names = names;
  }

  /**
   * @param {string} key
   * @param {Record<string, string | number>} [values]
   */
  say(key, values = {}) {
    return filled(this.templates[key], values, (value) => this.number(value));
  }

  /** @param {number | string} value a string is one that Python has written already */
  number(value) {
    if (typeof value === "string") return value;
    if (value >= LEAST_GROUPED) return grouped(value, this.thousands);
    return String(value).replace(".", this.templates.decimal_mark).replace("-", "−");
  }

  /**
   * A number fit to follow a minus sign.
   * @param {number | string} value
   */
  operand(value) {
    const text = this.number(value);
    return text.startsWith("−") ? `(${text})` : text;
  }

  /** @param {number[]} vertices */
  list(vertices) {
    const shown = vertices.slice(0, MOST_NAMES_LISTED).map((v) => this.names[v]);
    while (shown.length > 1 && [...shown.join("")].length > MOST_LETTERS_LISTED) shown.pop();
    const [names, more] = [shown.join(", "), vertices.length - shown.length];
    return more > 0 ? this.say("and_more", { names, more }) : names;
  }
}

/**
 * @param {string} template
 * @param {Record<string, string | number>} values
 * @param {(value: number) => string} written
 */
export function filled(template, values, written) {
  return template.replace(/\{\{|\}\}|\{(\w+)\}/g, (found, name) => {
    if (!name) return found[0]; // a doubled brace, as in Python
    const value = values[name];
    return typeof value === "number" ? written(value) : value;
  });
}

/** @type {(count: number, thousands: string) => string} */
export const grouped = (count, thousands) => String(count).replace(/\B(?=(\d{3})+$)/g, thousands);
