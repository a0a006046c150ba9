// All that a page carries of a component: see scripts.py.

const RETRY_MS = 1000;

/**
 * A browser remembers that an import failed, so each new attempt has an address of its own.
 * @param {string} address
 * @returns {Promise<any>}
 */
async function fetched(address) {
  for (let attempt = 0; ; attempt++) {
    try {
      return await import(new URL(address + (attempt ? `?${attempt}` : ""), location.href).href);
    } catch (error) {
      if (!(error instanceof TypeError)) throw error; // only a TypeError can be the network's
      console.warn(error);
      await new Promise((done) => setTimeout(done, RETRY_MS));
    }
  }
}

/**
 * Gives the function that Streamlit calls.
 * @param {string} address
 * @param {Record<string, string>} libraries their addresses, for player/libraries.js
 */
export async function load(address, libraries) {
  Reflect.set(globalThis, "vbm_fetch", (/** @type {string} */ name) => fetched(libraries[name]));
  const { mount, css } = await fetched(address);
  return (/** @type {{ parentElement: HTMLElement, data: unknown[] }} */ host) => {
    if (css && !host.parentElement.querySelector(":scope > style")) {
      host.parentElement.appendChild(document.createElement("style")).textContent = css;
    }
    return mount({ ...host, data: host.data[0] });
  };
}
