// Takes in the files, folders and cells that the user chooses, drops or pastes.
import { storeInput } from "./blobs.ts";
import { emit, type PageEvent } from "./events.ts";
import { fromDrop, fromField, mostBytes, type Found } from "./folders.ts";
import { unpack } from "./project.ts";
import { messageOf, t } from "./text.ts";

/** The IDs of the file fields that do more than choose files. web/internal/steps has them too. */
const folderField = "folder";
const addingField = "add-files";

let pastes = 0;

/** A File would fail once the user changes it on disk. */
function snapshot(file: File): Promise<Blob> {
  return new Response(file.stream()).blob();
}

/** Returns the packed project of a project file or a saved page, and nothing for any other file. */
async function projectIn(file: File): Promise<string | undefined> {
  const start = await file.slice(0, 4096).text();
  if (start.slice(0, 200).includes('"cropn2o-project"')) return file.text();
  if (!/<title>CropN[2₂]O/.test(start)) return undefined;
  // A parsed document runs no script and loads nothing.
  const holder = new DOMParser().parseFromString(await file.text(), "text/html").querySelector("script#project");
  if (holder && !holder.textContent) throw new Error(t("This is the calculator itself, with no project saved in it.", "这是计算器页面本身，其中没有保存项目。"));
  return holder?.textContent ?? undefined;
}

async function eventOf(all: Found[]): Promise<PageEvent> {
  const event: Required<Pick<PageEvent, "files" | "projects">> = { files: [], projects: [] };
  for (const { path, file } of all) {
    try {
      if (file && file.size > mostBytes) {
        throw new Error(t(`The file is larger than ${mostBytes / 2 ** 20} MB. Split it, or keep only the rows and columns that you need.`,
          `文件超过 ${mostBytes / 2 ** 20} MB。请拆分文件，或只保留需要的行和列。`));
      }
      // A project that merely lies in a folder is not what the user asks to open.
      const project = file && !path.includes("/") ? await projectIn(file) : undefined;
      if (project === undefined) event.files.push({ name: path, blob: file ? storeInput(await snapshot(file)) : "" });
      else event.projects.push(await unpack(project));
    } catch (error) {
      return { failure: `${path}: ${messageOf(error)}` };
    }
  }
  return event;
}

async function takeIn(list: () => Found[] | Promise<Found[]>, addsToExample = false): Promise<void> {
  try {
    emit({ ...(await eventOf(await list())), addsToExample });
  } catch (error) {
    emit({ failure: messageOf(error) });
  }
}

export async function addPasted(text: string): Promise<void> {
  if (text.trim() === "") throw new Error(t("Paste some cells first.", "请先粘贴单元格。"));
  pastes++;
  await takeIn((): Found[] => fromField([new File([text], t(`pasted cells ${pastes}`, `粘贴的单元格 ${pastes}`))]));
}

export function watchForFiles(): void {
  // Vugu would remove the attribute, and reuses elements, so it is set at the last moment.
  document.addEventListener("click", ({ target }: MouseEvent): void => {
    if (target instanceof HTMLInputElement && target.type === "file") target.webkitdirectory = target.id === folderField;
  });
  document.addEventListener("change", ({ target }: Event): void => {
    if (!(target instanceof HTMLInputElement) || !target.files?.length) return;
    const files = [...target.files];
    target.value = "";
    void takeIn((): Found[] => fromField(files), target.id === addingField);
  });
  document.addEventListener("dragover", (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.add("dropping");
  });
  document.addEventListener("dragleave", (): void => document.body.classList.remove("dropping"));
  document.addEventListener("drop", (event: DragEvent): void => {
    document.body.classList.remove("dropping");
    const dropped = event.dataTransfer;
    if (!dropped?.files.length) return;
    event.preventDefault();
    void takeIn((): Promise<Found[]> => fromDrop(dropped));
  });
  document.addEventListener("paste", ({ target, clipboardData }: ClipboardEvent): void => {
    const text = clipboardData?.getData("text/plain") ?? "";
    const isField = target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement;
    if (!isField && text.trim().includes("\n")) void addPasted(text);
  });
}
