// Packs a project with its files' bytes, for files, links and saved pages. Go owns the rest of the format.
import { input, sha256, storeInput } from "./blobs.ts";
import { fromBase64, gunzip, gzip, toBase64 } from "./bytes.ts";
import { t } from "./text.ts";

export interface Project {
  files?: { name: string; blob?: string }[] | null;
  /** Base64 by ID; only in a packed project. */
  blobs?: Record<string, string>;
  version?: number;
}

/** Chat programs and mail cut longer links. */
const mostLinkCharacters = 32_000;
const mostUnpackedBytes = 64 << 20;
/** How a link packs the project, which has a version of its own. */
const linkVersion = "1";
const projectVersions = [1, 2];

export function blobsOf(project: Project): string[] {
  return (project.files ?? []).flatMap(({ blob }: { blob?: string }): string[] => (blob ? [blob] : []));
}

/** Files are listed under their hash, which shows any damage. */
export async function pack(project: Project): Promise<string> {
  const packed = { ...structuredClone(project), blobs: {} as Record<string, string> };
  for (const file of packed.files ?? []) {
    if (!file.blob) continue;
    const bytes = new Uint8Array(await input(file.blob).arrayBuffer());
    file.blob = (await sha256(bytes)) || file.blob;
    packed.blobs[file.blob] = toBase64(bytes);
  }
  return JSON.stringify(packed);
}

/** Stores the project's files and returns it without them. Go judges its format and version. */
export async function unpack(text: string): Promise<Project> {
  try {
    const { blobs = {}, ...project } = JSON.parse(text) as Project;
    if (!projectVersions.includes(project.version ?? 0)) return project;
    for (const file of project.files ?? []) {
      if (!file.blob) continue;
      const bytes = fromBase64(blobs[file.blob] ?? "?");
      const hash = await sha256(bytes);
      if (hash.length === file.blob.length && hash !== file.blob) throw new Error("the content does not match its hash");
      file.blob = storeInput(new Blob([bytes]));
    }
    return project;
  } catch {
    throw new Error(t("This project is damaged or incomplete. Ask for the file again.", "该项目已损坏或不完整。请重新获取该文件。"));
  }
}

/** Returns the value of the link parameter s, or undefined if the project is too large for a link. */
export async function toLink(project: Project): Promise<string | undefined> {
  if (blobsOf(project).some((id: string): boolean => input(id).size > mostUnpackedBytes / 16)) return undefined;
  const text = toBase64(await gzip(await pack(project))).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return text.length > mostLinkCharacters ? undefined : `${linkVersion}.${text}`;
}

export async function fromLink(value: string): Promise<Project> {
  const [version = "", text = ""] = value.split(".");
  if (Number(version) > Number(linkVersion)) {
    throw new Error(t("This link comes from a newer version of CropN2O. Open it in the latest release.", "该链接来自更新版本的 CropN2O。请用最新版本打开。"));
  }
  let packed: string;
  try {
    packed = await (await gunzip(fromBase64(text.replaceAll("-", "+").replaceAll("_", "/")), mostUnpackedBytes)).text();
  } catch {
    throw new Error(t("This link is damaged; it may have been cut short. Ask for it again, or for the project file.", "该链接已损坏，可能被截断了。请重新获取链接或项目文件。"));
  }
  return unpack(packed);
}

export async function fromAddress(address: string): Promise<Project> {
  const url = new URL(address, location.href);
  if (url.origin !== location.origin) throw new Error(t("A project file must lie on the same site as this page.", "项目文件须与本页面位于同一站点。"));
  const response = await fetch(url).catch((): undefined => undefined);
  if (!response?.ok) {
    throw new Error(t(`${address} could not be loaded. In a sandboxed frame, its server must allow that (Access-Control-Allow-Origin), as GitHub Pages does.`,
      `无法加载 ${address}。在沙箱框架中，服务器须允许跨源读取（Access-Control-Allow-Origin），GitHub Pages 即是如此。`));
  }
  return unpack(await response.text());
}
