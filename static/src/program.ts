// Finds the WebAssembly program: inside the page in the one-file edition, and otherwise beside it.
import { collect, fromBase64, gunzip, gzip, toBase64 } from "./bytes.ts";
import { showProgress } from "./progress.ts";
import { t } from "./text.ts";

export interface Program {
  module: WebAssembly.Module;
  /** Returns the program as the one-file edition holds it: gzipped, in base64. */
  packed: () => Promise<string>;
}

async function unpack(packed: string): Promise<Program> {
  const bytes = await (await gunzip(fromBase64(packed), PROGRAM_BYTES)).arrayBuffer();
  return { module: await WebAssembly.compile(bytes), packed: async (): Promise<string> => packed };
}

async function fetchProgram(): Promise<Program> {
  const response = await fetch(`${PROGRAM_NAME}.wasm`);
  if (!response.ok || !response.body) throw new Error(`${PROGRAM_NAME}.wasm: HTTP ${response.status}`);
  const blob = await collect(response.body, (size: number): void => showProgress(t("Loading the calculator…", "正在加载计算器…"), size / PROGRAM_BYTES));
  return { module: await WebAssembly.compile(await blob.arrayBuffer()), packed: async (): Promise<string> => toBase64(await gzip(blob)) };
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
  if (inside) return unpack(inside);
  return self.origin === "null" || location.protocol === "file:" ? unpack(await loadAsScript()) : fetchProgram();
}
