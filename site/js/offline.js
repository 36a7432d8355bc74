// The site's service worker. It keeps a copy of the site's files, and answers
// from that when the network does not. A copy that came first would be quicker,
// but would show a class last term's page. Other files in its scope are left alone.

/// <reference lib="webworker" />

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));

/** @type {{ version: string, files: string[] }} The build puts this ahead of the script. */
const { version, files } = Reflect.get(self, "site");
const addresses = files.map((file) => new URL(file, location.href).href);

/** An origin may have several copies of the site. */
const family = `nerode ${worker.registration.scope} `;

worker.addEventListener("install", (event) => event.waitUntil(keep()));
worker.addEventListener("activate", (event) => event.waitUntil(takeOver()));
worker.addEventListener("fetch", (event) => {
  const { origin, pathname } = new URL(event.request.url);
  const address = origin + pathname;
  // Some hosts drop "index.html" or ".html" from addresses.
  const file = [address, `${address}index.html`, `${address}.html`].find((spelling) => addresses.includes(spelling));
  if (file && event.request.method === "GET") event.respondWith(answer(event.request, file));
});

async function keep() {
  const cache = await caches.open(family + version);
  await Promise.all(
    addresses.map(async (address) => {
      const response = await fetch(address, { cache: "no-cache" });
      // A browser will not navigate to a response that was redirected, but will to its copy.
      if (response.ok) await cache.put(address, new Response(response.body, response));
      else if (response.status !== 404) throw new Error(`${address} answered ${response.status}.`);
    }),
  );
  await worker.skipWaiting();
}

async function takeOver() {
  const outdated = (await caches.keys()).filter((name) => name.startsWith(family) && name !== family + version);
  await Promise.all(outdated.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** @param {Request} request @param {string} file */
async function answer(request, file) {
  const response = await fetch(request).catch(() => undefined);
  if (response && response.status < 500) return response;
  return (await caches.match(file, { cacheName: family + version })) ?? response ?? Response.error();
}

export {};
