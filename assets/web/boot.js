// Starts the app, and then has the rest of the site stored for use offline.

/** The first count should have the network to itself. */
const MILLISECONDS_BEFORE_STORING = 4000;
const MILLISECONDS_BEFORE_WARMING = 1000;
/** A shorter wait is not one for the network, and is not worth breaking off a download for. */
const MILLISECONDS_OF_A_WAIT = 300;
/** The name of a lock, and of a channel, that the service worker knows too. */
const WAITING = "common-purse-waiting";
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
    .then(storeSite)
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

/** Holds a lock for as long as the visitor waits for something. The service worker fetches nothing meanwhile. */
function tellOfWaits() {
  const [channel, isWaiting] = [new BroadcastChannel(WAITING), () => document.querySelector("main[data-state=counting], main progress")];
  /** @type {((_?: unknown) => void) | undefined} */
  let end;
  const check = () => {
    if (!isWaiting()) {
      end?.();
      end = undefined;
    } else if (!end) {
      const wait = new Promise((resolve) => (end = resolve));
      const timer = setTimeout(() => channel.postMessage(""), MILLISECONDS_OF_A_WAIT);
      navigator.locks.request(WAITING, { mode: "shared" }, () => wait.then(() => clearTimeout(timer)));
    }
  };
  const watch = new MutationObserver(check);
  watch.observe(document.body, { subtree: true, childList: true, attributeFilter: ["data-state"] });
  check();
  return () => {
    watch.disconnect();
    end?.();
  };
}

/** Whoever has asked to save data gets the whole site only for running a vote, whose stations must work offline. */
function mayStore() {
  const savesData = /** @type {{ connection?: { saveData?: boolean } }} */ (navigator).connection?.saveData;
  return !savesData || /^#\/(run|class)/.test(location.hash);
}

async function storeSite() {
  try {
    if (window.top !== window) return;
    const { serviceWorker } = navigator;
    // The app then starts its worker ahead of need, which no longer costs a download.
    serviceWorker.ready.then(() => setTimeout(() => dispatchEvent(new Event("stored")), MILLISECONDS_BEFORE_WARMING));
    do await new Promise((resolve) => setTimeout(resolve, MILLISECONDS_BEFORE_STORING));
    while (!mayStore());
    if (!serviceWorker.controller) serviceWorker.addEventListener("controllerchange", storeOpened, { once: true });
    const stopTelling = tellOfWaits();
    const { installing } = await serviceWorker.register("service-worker.js").catch(() => ({ installing: null }));
    if (installing) installing.addEventListener("statechange", stopTelling, { once: true });
    else stopTelling();
  } catch {
    // Without HTTPS, or where storage is forbidden, the site works only online.
  }
}

export {};
