// window.cropn2o, as docs/api.md describes it.
import { release, storeOutput } from "./blobs.ts";
import type { Engine } from "./engine.ts";

interface InputFile {
  name: string;
  data: string | Uint8Array | ArrayBuffer;
  layout?: object;
}

type Options = { files?: InputFile[]; language?: string } & Record<string, unknown>;

function toBytes({ name, data }: InputFile): Uint8Array<ArrayBuffer> {
  if (typeof data === "string") return new TextEncoder().encode(data);
  if (ArrayBuffer.isView(data) || data instanceof ArrayBuffer) return new Uint8Array(data);
  throw new TypeError(`${name}: data must be a string or a Uint8Array.`);
}

async function calc(started: Promise<Engine>, { files = [], ...options }: Options = {}): Promise<unknown> {
  const engine = await started;
  const inputs = files.map((file: InputFile): { name: string; blob: string; layout: object | undefined } => (
    { name: file.name ?? "data", layout: file.layout, blob: storeOutput(toBytes(file)) }));
  for (const list of ["by", "sources"]) {
    if (typeof options[list] === "string") options[list] = options[list].split(",");
  }
  const reply = await engine.run({ job: "calc", language: options.language ?? "en", files: inputs, in: options });
  for (const { blob } of inputs) release(blob);
  if (reply.failure) throw new Error(reply.failure);
  return JSON.parse(reply.value);
}

export function publishAPI(started: Promise<Engine>): void {
  const ready = started.then((): void => undefined);
  ready.catch((): void => undefined); // the page shows the failure; only a caller who waits needs it
  Object.assign(window, { cropn2o: { ready, calc: (options?: Options): Promise<unknown> => calc(started, options) } });
}
