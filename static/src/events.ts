// What the user does outside Vugu's tree: choosing, dropping and pasting files, and following links.
import { storeInput } from "./blobs.ts";
import { outdateFirstView } from "./first-view.ts";
import { unpack, type Project } from "./project.ts";
import { messageOf, t } from "./text.ts";

export interface PageEvent {
  files?: { name: string; blob: string }[];
  restored?: Project[];
  projects?: Project[];
  failure?: string;
  notKept?: boolean;
  storeChanged?: boolean;
  followed?: boolean;
  tab?: string | null;
}

/** The engine's limit is lower; this one only stops the browser from loading the impossible. */
const mostFileBytes = 512 << 20;

const waiting: PageEvent[] = [];
let listener: ((event: PageEvent) => void) | undefined;
let pastes = 0;

export function emit(event: PageEvent): void {
  outdateFirstView();
  const listening = listener;
  listener = undefined;
  if (listening) listening(event);
  else waiting.push(event);
}

export async function nextEvent(): Promise<PageEvent> {
  return waiting.shift() ?? new Promise((resolve: (event: PageEvent) => void): void => void (listener = resolve));
}

/** A File would fail once the user changes it on disk. */
function snapshot(file: File): Promise<Blob> {
  return new Response(file.stream()).blob();
}

async function addFiles(files: File[]): Promise<void> {
  const event: Required<Pick<PageEvent, "files" | "projects">> = { files: [], projects: [] };
  for (const file of files) {
    try {
      if (file.size > mostFileBytes) {
        throw new Error(t(`it has ${Math.round(file.size / 2 ** 20)} MB, far above the limit. Split it, or add up its rows first.`, `文件有 ${Math.round(file.size / 2 ** 20)} MB，远超上限。请拆分文件，或先合并数据行。`));
      }
      if ((await file.slice(0, 200).text()).includes('"cropn2o-project"')) event.projects.push(await unpack(await file.text()));
      else event.files.push({ name: file.name, blob: storeInput(await snapshot(file)) });
    } catch (error) {
      return emit({ failure: `${file.name}: ${messageOf(error)}` });
    }
  }
  emit(event);
}

export async function addPasted(text: string): Promise<void> {
  if (text.trim() === "") throw new Error(t("Paste some cells first.", "请先粘贴单元格。"));
  pastes++;
  await addFiles([new File([text], t(`pasted cells ${pastes}`, `粘贴的单元格 ${pastes}`))]);
}

export function watchForFiles(): void {
  document.addEventListener("change", ({ target }: Event): void => {
    if (!(target instanceof HTMLInputElement) || !target.files?.length) return;
    const files = [...target.files];
    target.value = "";
    void addFiles(files);
  });
  document.addEventListener("dragover", (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.add("dropping");
  });
  document.addEventListener("dragleave", (): void => document.body.classList.remove("dropping"));
  document.addEventListener("drop", (event: DragEvent): void => {
    document.body.classList.remove("dropping");
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    void addFiles([...event.dataTransfer.files]);
  });
  document.addEventListener("paste", ({ target, clipboardData }: ClipboardEvent): void => {
    const text = clipboardData?.getData("text/plain") ?? "";
    const isField = target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement;
    if (!isField && text.trim().includes("\n")) void addPasted(text);
  });
}
