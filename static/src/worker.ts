// The Web Worker: it runs the engine, one request at a time.
import { sha256 } from "./blobs.ts";
import type { Bytes } from "./bytes.ts";

export interface ToWorker {
  program: WebAssembly.Module;
  request: string;
  /** The files that the request needs. */
  blobs: Record<string, Blob>;
}

export interface Outcome {
  value?: string;
  attachment?: Bytes;
  failure?: string;
}

export type FromWorker = { progress: number } | { outcome: Outcome } | { died: true };

interface Stored {
  bytes: Bytes;
  /** Empty where the browser offers no hashing; the engine then does it. */
  sha256: string;
}

type Serve = (request: string) => Outcome | undefined;

const blobs = new Map<string, Stored>();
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

async function start(program: WebAssembly.Module): Promise<Serve> {
  const go = new Go();
  const instance = await WebAssembly.instantiate(program, go.importObject);
  return new Promise((ready: (serve: Serve) => void): void => {
    Object.assign(self, { cropn2oWorker: { ready, progress, blob: (id: string): Stored | undefined => blobs.get(id) } });
    void go.run(instance);
  });
}

async function receive({ data }: MessageEvent<ToWorker>): Promise<void> {
  for (const id of blobs.keys()) if (!(id in data.blobs)) blobs.delete(id);
  try {
    for (const [id, blob] of Object.entries(data.blobs)) {
      if (blobs.has(id)) continue;
      const bytes = new Uint8Array(await blob.arrayBuffer());
      blobs.set(id, { bytes, sha256: await sha256(bytes) });
    }
    const outcome = (await (started ??= start(data.program)))(data.request);
    // Go returns nothing once it has stopped, as it does when memory runs out.
    post(outcome ? { outcome } : { died: true }, outcome?.attachment ? [outcome.attachment.buffer] : []);
  } catch {
    post({ died: true });
  }
}

self.addEventListener("message", (event: MessageEvent<ToWorker>): void => void receive(event));
