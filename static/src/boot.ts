// Starts the page: shows the first view, loads the program, finds the project to open, and hands over to Go.
import { bridge } from "./actions.ts";
import { hasLink, linkedProject, linkParameter, watchAddress } from "./address.ts";
import { publishAPI } from "./api.ts";
import { watchFocus, watchSkipLink } from "./dom.ts";
import { Engine } from "./engine.ts";
import { emit, type PageEvent } from "./events.ts";
import { showFirstView } from "./first-view.ts";
import { watchForFiles } from "./intake.ts";
import { loadProgram } from "./program.ts";
import { hideProgress, showFailure } from "./progress.ts";
import { unpack, type Project } from "./project.ts";
import { Storage } from "./storage.ts";
import { language, messageOf, setLanguage, t } from "./text.ts";

function pristineShell(): string {
  const page = document.documentElement.cloneNode(true) as HTMLElement;
  for (const holder of page.querySelectorAll("#program, #assets, #project")) holder.textContent = "";
  return page.outerHTML;
}

function chooseLanguage(kept?: string): void {
  setLanguage((linkParameter("lang") ?? kept ?? navigator.language).startsWith("zh") ? "zh" : "en");
}

/** Tells apart saved pages that replace each other under one name. */
function fingerprint(text: string): string {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = (Math.imul(hash, 31) + text.charCodeAt(at)) | 0;
  return text ? ` ${hash}` : "";
}

/** Lists the projects to open, the one that wins last: the page's own, the work kept since, then the link's. */
async function firstEvent(inside: string, storage: Storage | undefined): Promise<PageEvent> {
  const restored: Project[] = [];
  let failure: string | undefined;
  try {
    if (inside) restored.push(await unpack(inside));
    const kept = await storage?.load();
    if (kept) restored.push(kept);
  } catch (error) {
    failure = messageOf(error);
  }
  const linked = await linkedProject();
  return { restored, projects: linked.projects, failure: linked.failure ?? failure, tab: linkParameter("tab") };
}

function crashed(reason: string): void {
  showFailure(t(`The page has stopped (${reason}). Reload it to go on with the work that the browser has kept.`, `页面已停止运行（${reason}）。请重新加载，以继续浏览器中保存的工作。`));
}

async function start(): Promise<Engine> {
  const shell = pristineShell();
  const embed = linkParameter("embed") ?? "";
  const inside = document.getElementById("project")?.textContent ?? "";
  chooseLanguage();
  if (!embed) watchForFiles();
  if (!embed) watchAddress();
  watchSkipLink();
  watchFocus();
  const storage = embed ? undefined : await Storage.open(fingerprint(inside));
  chooseLanguage(await storage?.language());
  const narrow = matchMedia("(max-width: 899px)").matches;
  // The example must never pass for someone's own project.
  const onFirstView = !embed && !inside && !hasLink() && !linkParameter("tab") && !storage?.hasProject();
  if (onFirstView) showFirstView(narrow);
  const program = await loadProgram();
  const engine = new Engine(program.module);
  const first = { ...(await firstEvent(inside, storage)), otherWork: await storage?.otherWork(), language: language(), embed, stored: storage !== undefined, narrow, onFirstView };
  storage?.watch((): void => emit({ storeChanged: true }), (): void => emit({ notKept: true }));
  Object.assign(window, { cropn2oPage: { start: JSON.stringify(first), act: bridge({ engine, program, storage, shell }), fail: crashed } });
  const go = new Go();
  const instance = await WebAssembly.instantiate(program.module, go.importObject);
  hideProgress();
  go.run(instance).then((): void => crashed("exit"), (error: unknown): void => crashed(messageOf(error)));
  return engine;
}

function workOffline(): void {
  const isSite = !document.getElementById("program")?.textContent && self.origin !== "null" && location.protocol !== "file:";
  // Without it, the page still works online.
  if (isSite && "serviceWorker" in navigator) navigator.serviceWorker.register("offline.js").catch((): void => undefined);
}

const started = start();
publishAPI(started);
started.then(workOffline, (error: unknown): void => showFailure(t(
  `The calculator could not be loaded: ${messageOf(error)}. Check the connection and reload the page.`,
  `计算器加载失败：${messageOf(error)}。请检查网络连接并重新加载页面。`)));
