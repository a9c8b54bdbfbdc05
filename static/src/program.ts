// Finds the WebAssembly program: inside the page in the one-file edition, and otherwise beside it.
import { XzReadableStream } from "xz-decompress";
import { collect, fromBase64, toBase64 } from "./bytes.ts";
import { showProgress } from "./progress.ts";
import { t } from "./text.ts";

export interface Program {
  module: WebAssembly.Module;
  /** Returns the program as the one-file edition holds it: xz, in base64. */
  packed: () => Promise<string>;
}

async function unpack(archive: Blob): Promise<Program> {
  const bytes = await new Response(new XzReadableStream(archive.stream())).arrayBuffer();
  return { module: await WebAssembly.compile(bytes), packed: async (): Promise<string> => toBase64(new Uint8Array(await archive.arrayBuffer())) };
}

async function fetchProgram(): Promise<Blob> {
  const response = await fetch(`${PROGRAM_NAME}.wasm.xz`);
  if (!response.ok || !response.body) throw new Error(`${PROGRAM_NAME}.wasm.xz: HTTP ${response.status}`);
  return collect(response.body, (size: number): void => showProgress(t("Loading the calculator…", "正在加载计算器…"), size / PROGRAM_BYTES));
}

/** A page on disk or in a sandbox may not fetch, but it may load a script. */
function loadAsScript(): Promise<string> {
  return new Promise((resolve: (packed: string) => void, reject: (error: Error) => void): void => {
    Object.assign(window, { cropn2oProgram: resolve });
    const script = document.createElement("script");
    script.src = `${PROGRAM_NAME}.js`;
    script.addEventListener("error", (): void => reject(new Error(`${PROGRAM_NAME}.js`)));
    document.head.append(script);
  });
}

export async function loadProgram(): Promise<Program> {
  if (typeof WebAssembly !== "object") throw new Error(t("this browser has WebAssembly switched off", "此浏览器已禁用 WebAssembly"));
  showProgress(t("Loading the calculator…", "正在加载计算器…"), undefined);
  const inside = document.getElementById("program")?.textContent;
  const mayFetch = self.origin !== "null" && location.protocol !== "file:";
  return unpack(!inside && mayFetch ? await fetchProgram() : new Blob([fromBase64(inside || (await loadAsScript()))]));
}
