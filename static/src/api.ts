// window.cropn2o, as docs/api.md describes it.
import { release, storeInput } from "./blobs.ts";
import type { Engine } from "./engine.ts";
import { fromField, type Found } from "./folders.ts";

interface InputFile {
  name: string;
  data: string | Uint8Array<ArrayBuffer> | ArrayBuffer | Blob;
  layout?: object;
}

type Options = { files?: InputFile[] | FileList | File[]; language?: string } & Record<string, unknown>;

/** Files as a file field gives them, which may be those of a folder. */
function asInputs(files: (InputFile | File)[]): InputFile[] {
  if (!files.every((file: InputFile | File): file is File => file instanceof File)) return files as InputFile[];
  return fromField(files).map(({ path, file }: Found): InputFile => ({ name: path, data: file ?? "" }));
}

function toBlob({ name, data }: InputFile): Blob {
  if (typeof data === "string" || ArrayBuffer.isView(data) || data instanceof ArrayBuffer || data instanceof Blob) return new Blob([data]);
  throw new TypeError(`${name}: data must be a string, a Uint8Array or a Blob.`);
}

async function ask(job: string, started: Promise<Engine>, { files = [], ...options }: Options = {}): Promise<unknown> {
  const engine = await started;
  const inputs = asInputs([...files]).map((file: InputFile): { name: string; blob: string; layout: object | undefined } => (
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
  Object.assign(window, { cropn2o: { ready, calc: calling("calc"), trend: calling("api-trend"), grid: calling("api-grid"), fit: calling("fit") } });
}
