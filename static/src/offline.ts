// The service worker. It answers only when the host does not, and only with a release that it has checked whole.

interface WorkerEvent extends Event {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

const scope = self as unknown as {
  registration: ServiceWorkerRegistration;
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

// Several copies of the site may share an origin, as on GitHub Pages.
const home = scope.registration.scope;
const cachePrefix = `cropn2o ${home} `;
const cacheName = cachePrefix + RELEASE_ID;
const page = "index.html";
/** A host that takes longer than this to begin its answer counts as out of reach. */
const patienceMs = 3000;

async function fingerprint(bytes: BufferSource): Promise<string> {
  const sum = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes), 0, 6);
  return Array.from(sum, (byte: number): string => byte.toString(16).padStart(2, "0")).join("");
}

/** A host may add to a page, so only its script is compared. */
async function isThisRelease(html: string): Promise<boolean> {
  const script = /<script>(\/\*! CropN2O.*?)<\/script>/s.exec(html)?.[1] ?? "";
  return (await fingerprint(new TextEncoder().encode(script))) === RELEASE_FILES[page];
}

/** Returns a file of this release; a new Response, since a redirected one may not answer a navigation. */
async function checked(file: string): Promise<[string, Response]> {
  for (const cache of ["default", "reload"] as const) {
    const response = await fetch(home + file, { cache });
    const bytes = await response.arrayBuffer();
    const isWhole = file === page ? await isThisRelease(new TextDecoder().decode(bytes)) : (await fingerprint(bytes)) === RELEASE_FILES[file];
    const type = file === page ? "text/html; charset=utf-8" : file.endsWith(".js") ? "text/javascript" : "application/x-xz";
    if (isWhole) return [file, new Response(bytes, { headers: { "Content-Type": type } })];
  }
  throw new Error(`the release is incomplete: ${file}`);
}

async function install(): Promise<void> {
  const program = checked(`${PROGRAM_NAME}.wasm.xz`).catch((): Promise<[string, Response]> => checked(`${PROGRAM_NAME}.js`));
  const others = Object.keys(RELEASE_FILES).filter((file: string): boolean => !file.startsWith(PROGRAM_NAME));
  const files = await Promise.all([program, ...others.map(checked)]);
  const cache = await caches.open(cacheName);
  await Promise.all(files.map(([file, response]: [string, Response]): Promise<void> => cache.put(home + file, response)));
  await scope.skipWaiting();
}

async function deleteCaches(except?: string): Promise<void> {
  const names = (await caches.keys()).filter((name: string): boolean => name.startsWith(cachePrefix) && name !== except);
  await Promise.all(names.map((name: string): Promise<boolean> => caches.delete(name)));
}

async function activate(): Promise<void> {
  await deleteCaches(cacheName);
  await scope.clients.claim();
}

async function cachedOrFetched(file: string, request: Request): Promise<Response> {
  return (await caches.match(home + file, { cacheName })) ?? fetch(request);
}

async function reach(address: string): Promise<Response | undefined> {
  const late = new Promise<undefined>((resolve: (value: undefined) => void): void => void setTimeout(resolve, patienceMs));
  const response = await Promise.race([fetch(address, { cache: "no-cache", redirect: "manual" }).catch((): undefined => undefined), late]);
  return response && response.status < 500 ? response : undefined;
}

/**
 * Where the host has CropN2O or is out of reach, the checked copy opens; a newer release takes over once it is whole.
 * The script of this worker tells: it is small, and the browser does not end a worker whose script has gone.
 */
async function navigate(request: Request): Promise<Response> {
  const script = await reach(`${home}offline.js`);
  const isOurs = !script || (await script.text().catch((): string => "cropn2o-")).includes("cropn2o-");
  if (isOurs) return cachedOrFetched(page, request);
  const response = await fetch(request);
  // While a release is being uploaded, the page may be there before this script is.
  if ((await response.clone().text()).includes("/*! CropN2O")) return (await caches.match(home + page, { cacheName })) ?? response;
  await Promise.all([scope.registration.unregister(), deleteCaches()]);
  return response;
}

scope.addEventListener("install", (event: WorkerEvent): void => event.waitUntil(install()));
scope.addEventListener("activate", (event: WorkerEvent): void => event.waitUntil(activate()));
scope.addEventListener("fetch", (event: WorkerEvent): void => {
  const { request } = event;
  const file = request.url.startsWith(home) ? (request.url.slice(home.length).split(/[?#]/)[0] || page) : "";
  if (file === page && request.mode === "navigate") event.respondWith(navigate(request));
  else if (file !== page && Object.hasOwn(RELEASE_FILES, file)) event.respondWith(cachedOrFetched(file, request));
});

export {};
