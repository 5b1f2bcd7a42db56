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
  const started = import(new URL("app/app.js", import.meta.url).href).then((/** @type {{ default: () => Promise<unknown> }} */ app) => app.default());
  started.catch((/** @type {unknown} */ error) => {
    splash?.classList.add(error instanceof WebAssembly.CompileError ? "too-old" : "failed");
    throw error;
  });
  storeSite(started);
} else {
  splash?.classList.add("too-old");
}

/** The service worker stores each election that passes through it, but these came before it. */
function storeOpened() {
  const folder = new URL("elections/", location.href).href;
  const opened = performance.getEntriesByType("resource").map(({ name }) => name).filter((name) => name.startsWith(folder));
  new Set(opened).forEach((address) => fetch(address).then((response) => response.blob()).catch(() => {}));
}

/**
 * Holds a lock for as long as the visitor waits for something, and while the page is new. The service worker fetches nothing
 * meanwhile, even where the browser itself has begun an update.
 * @param {Promise<unknown>} settled
 */
function tellOfWaits(settled) {
  const channel = new BroadcastChannel(WAITING);
  let isNew = true;
  /** @type {((_?: unknown) => void) | undefined} */
  let end;
  const check = () => {
    if (!isNew && !document.querySelector("main[data-state=counting], main progress")) {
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
  settled.catch(() => {}).then(() => {
    isNew = false;
    check();
  });
  return () => {
    watch.disconnect();
    end?.();
  };
}

/** @param {Promise<unknown>} started */
async function storeSite(started) {
  try {
    if (window.top !== window || !navigator.serviceWorker) return;
    const { serviceWorker, connection } = /** @type {Navigator & { connection?: { saveData?: boolean } }} */ (navigator);
    const pause = () => new Promise((resolve) => setTimeout(resolve, MILLISECONDS_BEFORE_STORING));
    const settled = started.then(pause);
    const stopTelling = tellOfWaits(settled);
    // The app then starts its worker ahead of need, which no longer costs a download.
    Promise.all([started, serviceWorker.ready]).then(() => setTimeout(() => dispatchEvent(new Event("stored")), MILLISECONDS_BEFORE_WARMING), () => {});
    await settled;
    // Whoever has asked to save data gets the whole site only for running a vote, whose stations must work offline.
    while (connection?.saveData && !/^#\/(run|class)/.test(location.hash)) await pause();
    if (!serviceWorker.controller) serviceWorker.addEventListener("controllerchange", storeOpened, { once: true });
    const script = `service-worker.js${connection?.saveData ? `?${document.body.dataset.build}` : ""}`;
    const { installing } = await serviceWorker.register(script).catch(() => ({ installing: null }));
    if (installing) installing.addEventListener("statechange", stopTelling, { once: true });
    else stopTelling();
  } catch {
    // Without HTTPS, or where storage is forbidden, the site works only online.
  }
}

export {};
