// The service worker. It keeps one whole copy of the site, and serves that when the network fails.

declare const self: ServiceWorkerGlobalScope;
/** scripts/web supplies the site's files, and a digest of their content. */
declare const SITE: { files: string[]; digest: string };

const family = `jazzccg ${self.registration.scope} `;
const cacheName = family + SITE.digest;

async function store(): Promise<void> {
  const cache = await caches.open(cacheName);
  await cache.addAll(["./", ...SITE.files].map((file) => new Request(file, { cache: "no-cache" })));
  await self.skipWaiting();
}

async function takeOver(): Promise<void> {
  for (const name of await caches.keys()) {
    if (name.startsWith(family) && name !== cacheName) await caches.delete(name);
  }
  await self.clients.claim();
}

async function respond(request: Request): Promise<Response> {
  try {
    return await fetch(request);
  } catch {
    return (await caches.match(request, { cacheName, ignoreSearch: true, ignoreVary: true })) ?? Response.error();
  }
}

self.addEventListener("install", (event) => {
  event.waitUntil(store());
});
self.addEventListener("activate", (event) => {
  event.waitUntil(takeOver());
});
self.addEventListener("fetch", (event) => {
  event.respondWith(respond(event.request));
});

export {};
