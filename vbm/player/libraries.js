/**
 * A library that is loaded once, apart from the player. A saved lesson holds it as text, and the
 * app fetches it: see vbm/app/loader.js.
 * @param {"vis" | "Plotly"} name
 * @returns {Promise<any>}
 */
export function library(name) {
  const loaded = () => Reflect.get(globalThis, `vbm_${name}`);
  if (loaded()) return Promise.resolve(loaded());
  return new Promise((resolve, reject) => {
    addEventListener(`vbm_${name}`, () => resolve(loaded()), { once: true });
    Reflect.get(globalThis, "vbm_fetch")?.(name).catch(reject);
  });
}
