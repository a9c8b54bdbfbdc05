// Keeps the user's work in IndexedDB. Each page has its own, so that two papers' supplements do not mix.
import { input, storeInput } from "./blobs.ts";
import { blobsOf, type Project } from "./project.ts";

function done<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve: (result: T) => void, reject: (error: unknown) => void): void => {
    request.addEventListener("success", (): void => resolve(request.result));
    request.addEventListener("error", (): void => reject(request.error));
  });
}

export class Storage {
  private readonly database: IDBDatabase;

  private constructor(database: IDBDatabase) {
    this.database = database;
  }

  /** Returns undefined where the browser allows no storage, as in a sandbox. */
  static async open(pageId: string): Promise<Storage | undefined> {
    try {
      const request = indexedDB.open(`cropn2o ${location.pathname.replace(/index\.html$/, "")}${pageId}`, 1);
      request.addEventListener("upgradeneeded", (): void => void request.result.createObjectStore("work"));
      return new Storage(await done(request));
    } catch {
      return undefined;
    }
  }

  private store(mode: IDBTransactionMode): IDBObjectStore {
    return this.database.transaction("work", mode).objectStore("work");
  }

  async hasProject(): Promise<boolean> {
    return (await done(this.store("readonly").count("project"))) > 0;
  }

  async load(): Promise<Project | undefined> {
    const project = await done<Project | undefined>(this.store("readonly").get("project"));
    for (const id of blobsOf(project ?? {})) storeInput(await done<Blob>(this.store("readonly").get(`blob ${id}`)), id);
    return project;
  }

  /** Writes in one transaction, and each file only once. */
  async keep(project: Project): Promise<void> {
    const store = this.store("readwrite");
    const wanted = new Set(blobsOf(project).map((id: string): string => `blob ${id}`));
    for (const key of await done(store.getAllKeys())) {
      if (String(key).startsWith("blob ") && !wanted.delete(String(key))) store.delete(key);
    }
    for (const key of wanted) store.put(input(key.slice("blob ".length)), key);
    store.put(project, "project");
    await new Promise((resolve: (value: unknown) => void, reject: (error: unknown) => void): void => {
      store.transaction.addEventListener("complete", resolve);
      store.transaction.addEventListener("abort", (): void => reject(store.transaction.error));
    });
  }

  async forget(): Promise<void> {
    await done(this.store("readwrite").clear());
  }

  async language(): Promise<string | undefined> {
    return done<string | undefined>(this.store("readonly").get("language"));
  }

  async keepLanguage(language: string): Promise<void> {
    await done(this.store("readwrite").put(language, "language"));
  }
}
