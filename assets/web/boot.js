// Starts the app, and then has the rest of the site stored for use offline.

/** The first count should have the network to itself. */
const MILLISECONDS_BEFORE_STORING = 4000;
const EMPTY_MODULE = Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0);

/** @type {HTMLElement | null} */
const splash = document.getElementById("splash");

/** Safari before 16 has WebAssembly, but the page's policy keeps it from starting any. */
function canRun() {
  try {
    new WebAssembly.Instance(new WebAssembly.Module(EMPTY_MODULE));
    return "roundRect" in CanvasRenderingContext2D.prototype;
  } catch {
    return false;
  }
}

if (canRun()) {
  import(new URL("app/app.js", import.meta.url).href)
    .then((/** @type {{ default: () => Promise<unknown> }} */ app) => app.default())
    .then(() => setTimeout(storeSite, MILLISECONDS_BEFORE_STORING))
    .catch((/** @type {unknown} */ error) => {
      splash?.classList.add(error instanceof WebAssembly.CompileError ? "too-old" : "failed");
      throw error;
    });
} else {
  splash?.classList.add("too-old");
}

/** The service worker stores each election that passes through it, but these came before it. */
function storeOpened() {
  const folder = new URL("elections/", location.href).href;
  const opened = performance.getEntriesByType("resource").map(({ name }) => name).filter((name) => name.startsWith(folder));
  new Set(opened).forEach((address) => fetch(address).then((response) => response.blob()).catch(() => {}));
}

async function storeSite() {
  try {
    if (window.top !== window) return;
    const { serviceWorker } = navigator;
    if (!serviceWorker.controller) serviceWorker.addEventListener("controllerchange", storeOpened, { once: true });
    await serviceWorker.register("service-worker.js");
  } catch {
    // Without HTTPS, or where storage is forbidden, the site works only online.
  }
}

export {};
