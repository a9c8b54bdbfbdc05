// The service worker. A release is cached whole before it is used, and then replaces the one before.

interface WorkerEvent extends Event {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

const scope = self as unknown as {
  registration: { scope: string };
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

// Several copies of the site may share an origin, as on GitHub Pages.
const home = scope.registration.scope;
const cachePrefix = `cropn2o ${home} `;
const cacheName = cachePrefix + RELEASE_ID;
const page = `${home}index.html`;
const program = `${home}${PROGRAM_NAME}.wasm.xz`;

async function install(): Promise<void> {
  const [shell, code] = await Promise.all([fetch(page, { cache: "no-cache" }), fetch(program)]);
  if (!shell.ok || !code.ok || !(await shell.clone().text()).includes(PROGRAM_NAME)) throw new Error("the release is incomplete");
  const cache = await caches.open(cacheName);
  // A new Response, since a redirected one may not answer a navigation.
  await Promise.all([cache.put(page, new Response(shell.body, { headers: { "Content-Type": "text/html; charset=utf-8" } })), cache.put(program, code)]);
  await scope.skipWaiting();
}

async function activate(): Promise<void> {
  const earlier = (await caches.keys()).filter((name: string): boolean => name.startsWith(cachePrefix) && name !== cacheName);
  await Promise.all(earlier.map((name: string): Promise<boolean> => caches.delete(name)));
  await scope.clients.claim();
}

async function answer(address: string, request: Request): Promise<Response> {
  return (await caches.match(address, { cacheName })) ?? fetch(request);
}

scope.addEventListener("install", (event: WorkerEvent): void => event.waitUntil(install()));
scope.addEventListener("activate", (event: WorkerEvent): void => event.waitUntil(activate()));
scope.addEventListener("fetch", (event: WorkerEvent): void => {
  const address = event.request.url.split(/[?#]/)[0];
  if (address === home || address === page) event.respondWith(answer(page, event.request));
  else if (address === program) event.respondWith(answer(program, event.request));
});

export {};
