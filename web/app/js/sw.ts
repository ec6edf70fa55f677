// Keeps the app working offline. The stored app answers at once; new prices arrive as a new worker with a new app.

/** The files of the app, and a hash of them. The build fills both in. */
declare const SHELL: string[];
declare const VERSION: string;

const worker = self as unknown as ServiceWorkerGlobalScope;
const { scope } = worker.registration;
// Sites on one origin share its caches, so the name says whose this is.
const PREFIX = `gasdai ${scope} `;
const CACHE = PREFIX + VERSION;
/** On a connection this slow, yesterday's file is better than none. */
const PATIENCE_MS = 3000;
const HASHED = /-[0-9a-f]{8,}(_\w+)?\.(js|wasm)$/;

async function install(): Promise<void> {
  const cache = await caches.open(CACHE);
  const store = async (name: string): Promise<void> => {
    if (!HASHED.test(name)) return cache.add(new Request(scope + name, { cache: "reload" }));
    // The page, or the worker before this one, may have stored it already.
    const stored = await caches.match(scope + name);
    return stored ? cache.put(scope + name, stored) : cache.add(scope + name);
  };
  await Promise.all(SHELL.map(store));
  await worker.skipWaiting();
}

async function activate(): Promise<void> {
  const outdated = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  // The last one stays, since a page that is still open may yet ask for a part of its own release.
  await Promise.all(outdated.slice(0, -1).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

async function respond(request: Request): Promise<Response> {
  const { pathname, searchParams } = new URL(request.url);
  const name = pathname.slice(new URL(scope).pathname.length) || "index.html";
  const cache = await caches.open(CACHE);
  const cached = await (HASHED.test(name) ? caches : cache).match(scope + name);
  if (cached && (SHELL.includes(name) || HASHED.test(name))) return cached;
  const fresh = fetch(request, { cache: "no-cache" }).then((response) => {
    // The shell is stored only as a whole, so that a stored page never names a file that is not stored.
    if (response.ok && !SHELL.includes(name)) cache.put(scope + name, response.clone()).catch(() => undefined);
    return response;
  });
  // `fresh` is asked for when a stored file did not fit the others, so the stored one is no use.
  if (!cached || searchParams.has("fresh")) return fresh;
  const late = new Promise<Response>((resolve) => setTimeout(resolve, PATIENCE_MS, cached));
  return Promise.race([
    fresh.then((response) => (response.status < 500 ? response : cached)).catch(() => cached),
    late,
  ]);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (event) => {
  if (event.request.method === "GET" && event.request.url.startsWith(scope)) event.respondWith(respond(event.request));
});
