// The IndexedDB store: "works" lists what each browser tab has kept, and "bytes ID" holds a file once for all of them.
// Files are ArrayBuffers, since Safari's private windows refuse Blobs.
import { free, input, storeInput } from "./blobs.ts";
import { blobsOf, type Project } from "./project.ts";
import { t } from "./text.ts";
import type { Work } from "./works.ts";

/** Format 1 has one project for all tabs, and Blobs. */
const format1 = { project: "project", file: "blob " };
const file = "bytes ";

function done<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve: (result: T) => void, reject: (error: unknown) => void): void => {
    request.addEventListener("success", (): void => resolve(request.result));
    request.addEventListener("error", (): void => reject(request.error));
  });
}

function committed(transaction: IDBTransaction): Promise<unknown> {
  return new Promise((resolve: (value: unknown) => void, reject: (error: unknown) => void): void => {
    transaction.addEventListener("complete", resolve);
    transaction.addEventListener("abort", (): void => reject(transaction.error));
  });
}

async function worksIn(store: IDBObjectStore): Promise<Work[]> {
  const [works = [], project] = await Promise.all([done<Work[] | undefined>(store.get("works")), done<Project | undefined>(store.get(format1.project))]);
  return project ? [...works, { id: `format 1 ${works.length}`, project, isOwn: true, changedAt: 0, savedAt: 0 }] : works;
}

export class Database {
  private readonly database: IDBDatabase;

  private constructor(database: IDBDatabase) {
    this.database = database;
  }

  static async open(name: string): Promise<Database> {
    const request = indexedDB.open(name, 1);
    request.addEventListener("upgradeneeded", (): void => void request.result.createObjectStore("work"));
    return new Database(await done(request));
  }

  private store(mode: IDBTransactionMode): IDBObjectStore {
    return this.database.transaction("work", mode).objectStore("work");
  }

  works(): Promise<Work[]> {
    return worksIn(this.store("readonly"));
  }

  /** Changes the list in one transaction, with the files that it then needs and no others. Only the project's may be new. */
  async change(revise: (works: Work[]) => Work[], project: Project = {}, newFiles = new Map<string, ArrayBuffer>()): Promise<void> {
    const store = this.store("readwrite");
    const [before, keys] = await Promise.all([worksIn(store), done(store.getAllKeys())]);
    const isStored = (id: string): boolean => keys.includes(file + id) || keys.includes(format1.file + id);
    const unread = blobsOf(project).filter((id: string): boolean => !isStored(id) && !newFiles.has(id));
    if (unread.length > 0) { // a transaction cannot wait for them
      for (const id of unread) newFiles.set(id, await input(id).arrayBuffer());
      return this.change(revise, project, newFiles);
    }
    const works = revise(before);
    const needed = works.flatMap((work: Work): string[] => blobsOf(work.project));
    for (const [id, bytes] of newFiles) {
      store.put(bytes, file + id);
      free(bytes);
    }
    store.put(works, "works");
    store.delete(format1.project);
    for (const key of keys.map(String)) {
      const prefix = [file, format1.file].find((start: string): boolean => key.startsWith(start));
      if (prefix && !needed.includes(key.slice(prefix.length))) store.delete(key);
    }
    await committed(store.transaction);
  }

  /** Brings the project's files into the page. */
  async loadFiles(project: Project): Promise<void> {
    for (const { name, blob: id } of project.files ?? []) {
      if (!id) continue;
      const content = (await this.get<ArrayBuffer>(file + id)) ?? (await (await this.get<Blob>(format1.file + id))?.arrayBuffer());
      if (!content) throw new Error(t(`The browser has lost the kept file ${name}.`, `浏览器中保存的文件 ${name} 已丢失。`));
      storeInput(new Blob([content]), id);
    }
  }

  get<T>(key: string): Promise<T | undefined> {
    return done<T | undefined>(this.store("readonly").get(key));
  }

  async put(key: string, value: string): Promise<void> {
    await done(this.store("readwrite").put(value, key));
  }
}
