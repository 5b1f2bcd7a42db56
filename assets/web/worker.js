// Loads the engine and hands it the page's jobs. The query string is the build's stamp.

try {
  /** @type {typeof import("../../dist/engine/commonpurse.js")} */
  const engine = await import(`./engine/commonpurse.js${location.search}`);
  await engine.default({ module_or_path: `./engine/commonpurse_bg.wasm${location.search}` });
  addEventListener("message", (/** @type {MessageEvent<[number, Uint8Array]>} */ event) => engine._work(...event.data));
  postMessage("ready");
} catch (error) {
  // The page hears of a reported error, but not of a rejected import.
  reportError(error);
}

export {};
