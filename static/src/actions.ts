// What Go may ask of the browser. An action takes JSON and gives JSON.
import { dropLanguage, dropLink, recordTab } from "./address.ts";
import { output, release } from "./blobs.ts";
import { download, fromBase64 } from "./bytes.ts";
import { afterRender, painted, reveal } from "./dom.ts";
import { failed, type Engine, type Reply, type Request } from "./engine.ts";
import { emit } from "./events.ts";
import { figureActions } from "./figure-actions.ts";
import { drawCharts } from "./figure.ts";
import { fileActions } from "./file-actions.ts";
import { leaveFirstView } from "./first-view.ts";
import { packedAssets } from "./parts.ts";
import { escapeMarkup } from "./figure/lettering.ts";
import type { Program } from "./program.ts";
import { pack, toLink, type Project } from "./project.ts";
import type { OtherWork, Storage } from "./storage.ts";
import { messageOf, setLanguage, type Language } from "./text.ts";

export interface Services {
  engine: Engine;
  program: Program;
  storage: Storage | undefined;
  /** The page as it was served, without program, data and project. */
  shell: string;
}

function field(id: string): HTMLTextAreaElement {
  return document.getElementById(id) as HTMLTextAreaElement;
}

async function copyLink(link: { project: Project; field: string; embed: string; title: string }): Promise<string> {
  const state = await toLink(link.project);
  if (state === undefined) return "too long";
  const page = location.href.split(/[?#]/)[0];
  field(link.field).value = link.embed
    ? `<iframe src="${escapeMarkup(`${page}#embed=${link.embed}&s=${state}`)}" title="${escapeMarkup(link.title)}" sandbox="allow-scripts" width="100%" height="680" style="border:0"></iframe>`
    : `${page}#s=${state}`;
  field(link.field).select();
  if (location.protocol === "file:") return "on disk";
  try {
    await navigator.clipboard.writeText(field(link.field).value);
    return "copied";
  } catch {
    return "selected";
  }
}

async function savePage({ shell, program }: Services, project: Project): Promise<void> {
  const inside: Record<string, string> = { program: await program.packed(), assets: await packedAssets(), project: (await pack(project)).replaceAll("<", "\\u003c") };
  const page = new DOMParser().parseFromString(shell, "text/html");
  for (const [id, text] of Object.entries(inside)) (page.getElementById(id) as HTMLElement).textContent = text;
  download("cropn2o-project.html", `<!doctype html>${page.documentElement.outerHTML}`, "text/html");
}

type Action = (argument: never) => unknown;

function actions(services: Services): Record<string, Action> {
  return {
    ...figureActions,
    ...fileActions,
    reveal,
    copyLink,
    rendered: (): void => {
      drawCharts();
      afterRender();
      leaveFirstView();
    },
    busy: (): void => document.getElementById("app")?.setAttribute("data-busy", "true"),
    download: ({ name, blob, base64 }: { name: string; blob?: string; base64?: string }): void => {
      download(name, blob ? output(blob) : fromBase64(base64 ?? ""));
      if (blob) release(blob);
    },
    saveProject: async (project: Project): Promise<void> => download("cropn2o-project.json", await pack(project), "application/json"),
    savePage: (project: Project): Promise<void> => savePage(services, project),
    keep: async ({ project, isOwn }: { project: Project; isOwn: boolean }): Promise<void> => {
      await services.storage?.keep(project, isOwn).then(dropLink, (): void => emit({ notKept: true }));
    },
    forget: async (id: string | null): Promise<void> => {
      await services.storage?.forget(id ?? undefined);
      if (!id) dropLink();
    },
    restore: async (): Promise<void> => services.storage?.restore(),
    otherWork: async (): Promise<OtherWork[] | undefined> => services.storage?.otherWork(),
    loadFiles: async (project: Project): Promise<void> => services.storage?.loadFiles(project),
    recordTab,
    setLanguage: async (language: Language): Promise<void> => {
      setLanguage(language);
      dropLanguage();
      await services.storage?.keepLanguage(language);
    },
    print: (): void => void setTimeout((): void => print()),
  };
}

type Done = (value: string, blob: string, failure: string) => void;

/** Returns the function through which Go acts. An action starts at once; done is always called later. */
export function bridge(services: Services): (action: string, argument: string, done?: Done) => void {
  const known = actions(services);
  const act = async (action: string, argument: unknown): Promise<Reply> => {
    if (action === "jobAside") await painted();
    if (action === "job" || action === "jobAside") return services.engine.run(argument as Request);
    return { value: JSON.stringify((await (known[action] as Action)(argument as never)) ?? null), blob: "", failure: "" };
  };
  return (action: string, argument: string, done?: Done): void => {
    const reply = act(action, JSON.parse(argument));
    if (done) void reply.catch((error: unknown): Reply => failed(messageOf(error))).then(({ value, blob, failure }: Reply): void => done(value, blob, failure));
  };
}
