// Finds the WebAssembly program: inside the page in the one-file edition, and otherwise beside it.
import { collect, fromBase64, toBase64 } from "./bytes.ts";
import { loadScript, unxz } from "./parts.ts";
import { showProgress } from "./progress.ts";
import { makeAbsolute } from "./relative.ts";
import { t } from "./text.ts";

export interface Program {
  module: WebAssembly.Module;
  /** Returns the program as the one-file edition holds it: xz, in base64. */
  packed: () => Promise<string>;
}

async function unpack(archive: Blob): Promise<Program> {
  return { module: await WebAssembly.compile(makeAbsolute(await unxz(archive))), packed: async (): Promise<string> => toBase64(new Uint8Array(await archive.arrayBuffer())) };
}

function showLoading(fraction?: number): void {
  showProgress(t("Loading the calculator…", "正在加载计算器…"), fraction);
}

/** Returns undefined if the host refuses .xz, or sends something else in its place. */
async function fetchProgram(): Promise<Blob | undefined> {
  try {
    const response = await fetch(`${PROGRAM_NAME}.wasm.xz`);
    if (!response.ok || !response.body) return undefined;
    const archive = await collect(response.body, (size: number): void => showLoading(size / PROGRAM_BYTES));
    return archive.size === PROGRAM_BYTES ? archive : undefined;
  } catch {
    return undefined;
  }
}

export async function loadProgram(): Promise<Program> {
  if (typeof WebAssembly !== "object") throw new Error(t("this browser has WebAssembly switched off", "此浏览器已禁用 WebAssembly"));
  showLoading();
  const inside = document.getElementById("program")?.textContent;
  const mayFetch = self.origin !== "null" && location.protocol !== "file:";
  const fetched = !inside && mayFetch ? await fetchProgram() : undefined;
  if (fetched) return unpack(fetched);
  showLoading();
  return unpack(new Blob([fromBase64(inside || (await loadScript(`${PROGRAM_NAME}.js`)))]));
}
