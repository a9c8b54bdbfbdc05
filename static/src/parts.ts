// The program and the engine's data files: inside the page in the one-file edition, and otherwise beside it.
// The build packs each as xz, in base64.
import { XzReadableStream } from "xz-decompress";
import { fromBase64, type Bytes } from "./bytes.ts";
import { t } from "./text.ts";

const delivered = new Map<string, string>();
Object.assign(window, { cropn2oPart: (file: string, packed: string): void => void delivered.set(file, packed) });

/** A page on disk or in a sandbox may not fetch, but it may load a script; and no host refuses one. */
export async function loadScript(file: string): Promise<string> {
  if (!delivered.has(file)) {
    const script = Object.assign(document.createElement("script"), { src: file });
    await new Promise((ended: (event: Event) => void): void => {
      for (const type of ["load", "error"]) script.addEventListener(type, ended);
      document.head.append(script);
    });
    script.remove();
  }
  const packed = delivered.get(file);
  if (packed === undefined) throw new Error(t(`${file} is missing or incomplete`, `${file} 缺失或不完整`));
  return packed;
}

export async function unxz(archive: Blob): Promise<Bytes> {
  return new Uint8Array(await new Response(new XzReadableStream(archive.stream())).arrayBuffer());
}

async function packedAsset(name: string): Promise<string> {
  const inside = JSON.parse(document.getElementById("assets")?.textContent || "{}") as Record<string, string>;
  try {
    return inside[name] ?? (await loadScript(ASSET_FILES[name] ?? name));
  } catch {
    throw new Error(t(`The built-in data ${name} could not be loaded. Check the connection and try again, or reload the page.`,
      `内置数据 ${name} 加载失败。请检查网络连接后重试，或重新加载页面。`));
  }
}

/** Returns a file of engine/internal/assets. */
export async function loadAsset(name: string): Promise<Bytes> {
  return unxz(new Blob([fromBase64(await packedAsset(name))]));
}

/** Returns all data files as the one-file edition holds them. */
export async function packedAssets(): Promise<string> {
  const entries = Object.keys(ASSET_FILES).map(async (name: string): Promise<[string, string]> => [name, await packedAsset(name)]);
  return JSON.stringify(Object.fromEntries(await Promise.all(entries)));
}
