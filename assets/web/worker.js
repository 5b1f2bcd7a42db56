// Loads the engine and hands it the page's jobs.

/**
 * @typedef {object} Engine What src/engine/worker.rs exports.
 * @property {(number: number, job: Uint8Array, tell: Tell) => Promise<void>} answer
 * @property {() => void} rehearse
 * @property {(module: unknown) => void} useWorkbooks
 */

/**
 * @callback Tell Tells the page how the fetching of a part goes. It does nothing and gives false once a newer job has come.
 * @param {string} word
 * @returns {boolean}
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

let hasWorkbooks = false;

/**
 * Gives whether the job can go on.
 * @param {Engine} engine
 * @param {Tell} tell
 */
async function fetchWorkbooks(engine, tell) {
  tell("fetching");
  hasWorkbooks = await load("workbooks/workbooks").then(engine.useWorkbooks).then(() => true, () => false);
  if (!hasWorkbooks) retry = `?${Date.now()}`;
  return tell(hasWorkbooks ? "fetched" : "unfetched") && hasWorkbooks;
}

// The page hears of a reported error, but not of a rejected promise.
addEventListener("unhandledrejection", (event) => reportError(event.reason));

load(WebAssembly.validate(NEEDS_SIMD) ? "engine/worker" : "plain-engine/worker").then((/** @type {Engine} */ engine) => {
  let [rehearsals, latest] = [REHEARSALS, 0];
  function rehearseSoon() {
    setTimeout(() => {
      if (rehearsals-- <= 0) return;
      engine.rehearse();
      rehearseSoon();
    }, MILLISECONDS_BEFORE_A_REHEARSAL);
  }

  addEventListener("message", async (/** @type {MessageEvent<[number, Uint8Array, boolean]>} */ event) => {
    const [number, job, needsWorkbooks] = event.data;
    [rehearsals, latest] = [0, number];
    /** @type {Tell} */
    const tell = (word) => {
      if (number === latest) postMessage(word);
      return number === latest;
    };
    if (!needsWorkbooks || hasWorkbooks || (await fetchWorkbooks(engine, tell))) await engine.answer(number, job, tell);
  });
  postMessage("ready");
  rehearseSoon();
});

export {};
