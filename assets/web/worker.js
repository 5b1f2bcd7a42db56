// Loads the engine and hands it the page's jobs.

/**
 * @typedef {object} Engine What src/engine/worker.rs exports.
 * @property {(number: number, job: Uint8Array) => Promise<void>} answer
 * @property {() => void} rehearse
 * @property {(module: unknown) => void} useWorkbooks
 */

/** The first has the counter compiled, and the others have it optimised. */
const REHEARSALS = 3;
const MILLISECONDS_BEFORE_A_REHEARSAL = 50;

/** A module of one empty function that takes a SIMD vector. */
const NEEDS_SIMD = Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 1, 123, 0, 3, 2, 1, 0, 10, 4, 1, 2, 0, 11);

/** A browser remembers an import that failed, so the next try needs another address. */
let retry = "";

/**
 * @param {string} path
 * @returns {Promise<any>}
 */
async function load(path) {
  const module = await import(`./${path}.js${retry}`);
  await module.default();
  return module;
}

/**
 * Tells the page how that goes, as the engine does for its own parts.
 * @param {Engine} engine
 */
async function fetchWorkbooks(engine) {
  postMessage("fetching");
  const isFetched = await load("workbooks/workbooks").then(engine.useWorkbooks).then(() => true, () => false);
  if (!isFetched) retry = `?${Date.now()}`;
  postMessage(isFetched ? "fetched" : "unfetched");
  return isFetched;
}

// The page hears of a reported error, but not of a rejected promise.
addEventListener("unhandledrejection", (event) => reportError(event.reason));

load(WebAssembly.validate(NEEDS_SIMD) ? "engine/worker" : "plain-engine/worker").then((/** @type {Engine} */ engine) => {
  let rehearsals = REHEARSALS;
  function rehearseSoon() {
    setTimeout(() => {
      if (rehearsals-- <= 0) return;
      engine.rehearse();
      rehearseSoon();
    }, MILLISECONDS_BEFORE_A_REHEARSAL);
  }

  addEventListener("message", async (/** @type {MessageEvent<[number, Uint8Array, boolean]>} */ event) => {
    const [number, job, needsWorkbooks] = event.data;
    rehearsals = 0;
    if (!needsWorkbooks || (await fetchWorkbooks(engine))) await engine.answer(number, job);
  });
  postMessage("ready");
  rehearseSoon();
});

export {};
