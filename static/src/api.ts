// window.cropn2o, as docs/api.md describes it.
import { release, storeInput } from "./blobs.ts";
import type { Engine } from "./engine.ts";

interface InputFile {
  name: string;
  data: string | Uint8Array<ArrayBuffer> | ArrayBuffer;
  layout?: object;
}

type Options = { files?: InputFile[]; language?: string } & Record<string, unknown>;

function toBlob({ name, data }: InputFile): Blob {
  if (typeof data === "string" || ArrayBuffer.isView(data) || data instanceof ArrayBuffer) return new Blob([data]);
  throw new TypeError(`${name}: data must be a string or a Uint8Array.`);
}

async function ask(job: string, started: Promise<Engine>, { files = [], ...options }: Options = {}): Promise<unknown> {
  const engine = await started;
  const inputs = files.map((file: InputFile): { name: string; blob: string; layout: object | undefined } => (
    { name: file.name ?? "data", layout: file.layout, blob: storeInput(toBlob(file)) }));
  for (const list of ["by", "sources"]) {
    if (typeof options[list] === "string") options[list] = options[list].split(",");
  }
  const reply = await engine.run({ job, language: options.language ?? "en", files: inputs, in: options });
  for (const { blob } of inputs) release(blob);
  if (reply.failure) throw new Error(reply.failure);
  return JSON.parse(reply.value);
}

export function publishAPI(started: Promise<Engine>): void {
  const ready = started.then((): void => undefined);
  ready.catch((): void => undefined); // the page shows the failure; only a caller who waits needs it
  const calling = (job: string) => (options?: Options): Promise<unknown> => ask(job, started, options);
  Object.assign(window, { cropn2o: { ready, calc: calling("calc"), grid: calling("api-grid") } });
}
