// The Web Worker: it runs the engine, one request at a time.
import { free, sha256 } from "./blobs.ts";
import type { Bytes } from "./bytes.ts";

interface Work {
  program: WebAssembly.Module;
  request: string;
  /** The files that the request needs. */
  blobs: Record<string, Blob>;
}

export type ToWorker = Work | { asset: Bytes };

export interface Outcome {
  value?: string;
  attachment?: Bytes;
  failure?: string;
}

export type FromWorker = { progress: number } | { needs: string } | { outcome: Outcome } | { died: true };

interface Stored {
  bytes: Bytes;
  /** Empty where the browser offers no hashing; the engine then does it. */
  sha256: string;
}

type Serve = (request: string) => void;

let blobs: Record<string, Blob> = {};
const assets = new Map<string, Bytes>();
let onAsset: ((bytes: Bytes) => void) | undefined;
let started: Promise<Serve> | undefined;
let reportedAt = 0;

function post(message: FromWorker, transfer: Transferable[] = []): void {
  self.postMessage(message, { transfer });
}

function progress(fraction: number): void {
  if (performance.now() - reportedAt < 100) return;
  reportedAt = performance.now();
  post({ progress: fraction });
}

/** The page loads the engine's data files, since a worker cannot in every edition. */
async function asset(name: string): Promise<Bytes> {
  const bytes = assets.get(name) ?? (await new Promise((resolve: (bytes: Bytes) => void): void => {
    onAsset = resolve;
    post({ needs: name });
  }));
  assets.set(name, bytes);
  return bytes;
}

/** Reads a file's first bytes each time that Go asks, so that no second copy of a large one stays. */
async function lend(id: string, mostBytes: number, copy: (stored: Stored) => void): Promise<void> {
  const bytes = new Uint8Array(await (blobs[id] as Blob).slice(0, mostBytes).arrayBuffer());
  copy({ bytes, sha256: await sha256(bytes) });
  free(bytes.buffer);
}

function finish(outcome: Outcome): void {
  post({ outcome }, outcome.attachment ? [outcome.attachment.buffer] : []);
}

function died(): void {
  post({ died: true });
}

async function start(program: WebAssembly.Module): Promise<Serve> {
  const go = new Go();
  // Nothing interrupts a long loop here, so a collection beside it would not end, and would keep all of the loop's garbage.
  go.env = { GODEBUG: "gcstoptheworld=1" };
  const instance = await WebAssembly.instantiate(program, go.importObject);
  return new Promise((ready: (serve: Serve) => void): void => {
    Object.assign(self, { cropn2oWorker: { ready, progress, asset, finish, lend } });
    go.run(instance).then(died, died); // Go stops when memory runs out
  });
}

async function work(data: Work): Promise<void> {
  blobs = data.blobs;
  try {
    (await (started ??= start(data.program)))(data.request);
  } catch {
    died();
  }
}

self.addEventListener("message", ({ data }: MessageEvent<ToWorker>): void => ("asset" in data ? onAsset?.(data.asset) : void work(data)));
self.addEventListener("unhandledrejection", died);
