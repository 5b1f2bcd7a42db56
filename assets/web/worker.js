// Loads the engine and hands it the page's jobs.

/** @typedef {typeof import("../../dist/engine/commonpurse.js")} Engine */

/**
 * @param {string} name
 * @returns {Promise<any>}
 */
async function load(name) {
  const module = await import(`./engine/${name}.js`);
  await module.default();
  return module;
}

// The page hears of a reported error, but not of a rejected promise.
addEventListener("unhandledrejection", (event) => reportError(event.reason));

load("commonpurse").then((/** @type {Engine} */ engine) => {
  addEventListener("message", async (/** @type {MessageEvent<[number, Uint8Array, boolean]>} */ event) => {
    const [number, job, needsWorkbooks] = event.data;
    if (needsWorkbooks) engine.useWorkbooks(await load("workbooks"));
    engine._work(number, job);
  });
  postMessage("ready");
});

export {};
