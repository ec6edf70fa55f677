// The page's side of working offline: it installs the service worker, and offers a newer release once that is stored.

const beside = (path: string): string => new URL(path, import.meta.url).href;

/** Each ends when a download is stored, or has failed. */
const sharing: Promise<unknown>[] = [];

/** Set on a first visit, once the worker downloads the other views' parts. Ends when it has them, or has failed. */
let installation: Promise<unknown> | undefined;

/** An installation may hang on a file that the view does not need. */
const PATIENCE_MS = 8000;

/** WebKit's worker may not share the page's HTTP cache, and would download the wasm again. */
export function shareWithWorker(download: Promise<Response>): Promise<Response> {
  const store = async (response: Response): Promise<void> => {
    if (!response.ok || navigator.serviceWorker.controller) return;
    const copy = response.clone();
    await (await caches.open(`gasdai ${beside("./")} first visit`)).put(response.url, copy);
  };
  sharing.push(download.then(store).catch(() => undefined));
  return download;
}

/** A worker that is installing has already asked for the part, and a second download would only slow that one. */
export async function fetchOnce(url: URL): Promise<Response> {
  await installation;
  return fetch(url);
}

function takeover({ installing }: ServiceWorkerRegistration): Promise<unknown> {
  return new Promise((done) => {
    if (!installing) return done(undefined);
    navigator.serviceWorker.addEventListener("controllerchange", done);
    installing.addEventListener("statechange", (event) => installing.state === "redundant" && done(event));
  });
}

/** The worker downloads the other views' parts, so it waits until this view has its own. */
async function install(): Promise<void> {
  while (sharing.length > 0) await sharing.shift();
  const registered = navigator.serviceWorker.register(beside("sw.js"));
  if (!navigator.serviceWorker.controller) {
    const late = new Promise((done) => setTimeout(done, PATIENCE_MS));
    installation = Promise.race([registered.then(takeover).catch(() => undefined), late]);
  }
  await registered;
}

/** The prices are in the wasm file, whose name changes with its contents. */
async function offerUpdate(name: string): Promise<void> {
  const stored = await fetch(beside("index.html"));
  const banner = document.getElementById("update");
  if (!banner || !stored.ok || (await stored.text()).includes(name)) return;
  banner.hidden = false;
  banner.querySelector("button")?.addEventListener("click", () => location.reload());
}

async function lookForUpdate(): Promise<void> {
  const registration = await navigator.serviceWorker.getRegistration();
  await registration?.update().catch(async () => {
    // Something else is served here now, as on a developer's port, and the stored app would hide it for good.
    if ((await fetch(beside("sw.js"))).status === 404) await registration.unregister();
  });
}

/** `name` is that of the app's files, without an ending. */
export async function keepOffline(name: string): Promise<void> {
  const offer = (): void => void offerUpdate(name).catch(() => undefined);
  const look = (): void => void (document.hidden || lookForUpdate().catch(() => undefined));
  navigator.serviceWorker.addEventListener("controllerchange", offer);
  // The browser looks by itself when the page opens, and may have finished already.
  if (navigator.serviceWorker.controller) offer();
  addEventListener("online", look);
  document.addEventListener("visibilitychange", look);
  await install();
  look();
}
