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

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { scope } = worker.registration;
// Sites on one host share their caches.
const [OF_SITE, OF_ELECTIONS] = [`${scope} site `, `${scope} elections`];

async function install() {
  const requests = FILES.map((file) => new Request(file, { cache: file.startsWith("build-") ? "default" : "no-cache" }));
  const cache = await caches.open(OF_SITE + VERSION);
  try {
    await cache.addAll(requests);
    const [page, build] = [await (await cache.match("./"))?.text(), FILES.find((file) => file.startsWith("build-"))?.split("/")[0]];
    if (!build || !page?.includes(build)) throw new Error("The site changed while it was being stored.");
  } catch (error) {
    await caches.delete(OF_SITE + VERSION);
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
