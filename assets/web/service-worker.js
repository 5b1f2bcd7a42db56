// Keeps the site for use offline. The build fills in the version and the files.
//
// Online, a visit gets the newest page. Each page names its own build's folder, and the two builds before
// this one are kept too, so a tab that is open during an update goes on with the files that it began with.

const VERSION = "SITE_VERSION";
/** @type {string[]} */
const FILES = ["SITE_FILES"];
const VERSIONS_KEPT = 3;
/** On a poor connection, the stored copy is better than a longer wait. */
const MILLISECONDS_FOR_NETWORK = 3000;

/** A page holds the lock of this name while its visitor waits, and says so on the channel. */
const WAITING = "common-purse-waiting";
const DOWNLOADS_AT_ONCE = 3;

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { scope } = worker.registration;
// Sites on one host share their caches.
const [OF_SITE, OF_ELECTIONS] = [`${scope} site `, `${scope} elections`];

/**
 * Gives way whenever a visitor waits for something else, and then begins again.
 * @param {Cache} cache
 * @param {Request} request
 * @returns {Promise<void>}
 */
async function store(cache, request) {
  const [channel, download] = [new BroadcastChannel(WAITING), new AbortController()];
  try {
    await navigator.locks.request(WAITING, () => channel.addEventListener("message", () => download.abort()));
    const response = await fetch(request, { signal: download.signal, priority: "low" });
    if (!response.ok) throw new Error(`${request.url} could not be stored.`);
    await cache.put(request, response);
  } catch (error) {
    if (!download.signal.aborted) throw error;
    await store(cache, request);
  } finally {
    channel.close();
  }
}

async function install() {
  const build = FILES.find((file) => file.startsWith("build-"))?.split("/")[0];
  // A browser starts an update by itself. Where data is to be saved, the page must have asked for this very build.
  const savesData = /** @type {{ connection?: { saveData?: boolean } }} */ (navigator).connection?.saveData;
  if (savesData && location.search !== `?${build}`) throw new Error("The visitor has asked to save data.");
  const isNew = !(await caches.has(OF_SITE + VERSION));
  const requests = FILES.map((file) => new Request(file, { cache: file.startsWith("build-") ? "default" : "no-cache" }));
  const cache = await caches.open(OF_SITE + VERSION);
  try {
    const left = requests.values();
    await Promise.all(Array.from({ length: DOWNLOADS_AT_ONCE }, async () => {
      for (const request of left) {
        if (request.cache === "no-cache" || !(await cache.match(request, { ignoreVary: true }))) await store(cache, request);
      }
    }));
    const page = await (await cache.match("./"))?.text();
    if (!build || !page?.includes(build)) throw new Error("The site changed while it was being stored.");
  } catch (error) {
    if (isNew) await caches.delete(OF_SITE + VERSION);
    throw error;
  }
  await worker.skipWaiting();
}

async function activate() {
  const older = (await caches.keys()).filter((name) => name.startsWith(OF_SITE) && name !== OF_SITE + VERSION);
  await Promise.all(older.slice(0, 1 - VERSIONS_KEPT).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/**
 * @param {Promise<Response>} fresh
 * @param {Response | undefined} stored
 */
async function freshOrStored(fresh, stored) {
  if (!stored) return fresh;
  /** @type {Promise<undefined>} */
  const tooLate = new Promise((resolve) => setTimeout(resolve, MILLISECONDS_FOR_NETWORK));
  const response = await Promise.race([fresh.catch(() => undefined), tooLate]);
  return response && response.status < 500 ? response : stored;
}

/**
 * @param {FetchEvent} event
 * @param {string} path
 */
async function answer(event, path) {
  const { request } = event;
  if (path.startsWith("build-")) return (await caches.match(request, { ignoreVary: true })) ?? fetch(request);
  const [site, fresh] = [await caches.open(OF_SITE + VERSION), fetch(request, { cache: "no-cache" })];
  if (path === "" || path === "index.html") return freshOrStored(fresh, await site.match("./", { ignoreVary: true }));
  const elections = await caches.open(OF_ELECTIONS);
  const stored = (await elections.match(request, { ignoreVary: true })) ?? (await site.match(request, { ignoreVary: true }));
  if (path.startsWith("elections/")) {
    event.waitUntil(fresh.then((response) => (response.ok ? elections.put(request, response.clone()) : undefined)).catch(() => {}));
  }
  return freshOrStored(fresh, stored);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (event) => {
  const { method, url } = event.request;
  const path = url.slice(scope.length).split(/[?#]/)[0];
  const isOurs = ["", "index.html", ...FILES].includes(path) || /^(build-|elections\/)/.test(path);
  if (method === "GET" && url.startsWith(scope) && isOurs) event.respondWith(answer(event, path));
});
