// Keeps the user's work in the browser. Each page has its own store, so that two papers' supplements do not mix,
// and each browser tab its own work in it, so that none overwrites another's.
import { Database } from "./database.ts";
import type { Project } from "./project.ts";
import { language } from "./text.ts";
import { latest, others, substanceOf, withoutExpired, type Work } from "./works.ts";

/** Another tab's work, as the page offers it. */
export interface OtherWork {
  id: string;
  project: Project;
  /** In the user's language and time zone. */
  changed: string;
}

/**
 * Returns this browser tab's ID, and the ID that it had before. A reload keeps the ID. A duplicated tab
 * inherits the session's storage while that is marked as open, and so learns that it needs an ID of its own.
 */
function identify(name: string): { id: string; earlierId: string | null } {
  const fresh = crypto.getRandomValues(new Uint32Array(3)).join("-");
  try {
    const [earlierId, openMark] = [sessionStorage.getItem(name), `${name} open`];
    const id = earlierId === null || sessionStorage.getItem(openMark) ? fresh : earlierId;
    const markOpen = (): void => sessionStorage.setItem(openMark, "yes");
    sessionStorage.setItem(name, id);
    markOpen();
    addEventListener("pageshow", markOpen);
    addEventListener("pagehide", (): void => sessionStorage.removeItem(openMark));
    return { id, earlierId };
  } catch {
    return { id: fresh, earlierId: null };
  }
}

export class Storage {
  private readonly database: Database;
  private readonly otherTabs: BroadcastChannel;
  private readonly id: string;
  private work: Work | undefined;
  /** The other work that was removed last. Its files are in the page. */
  private removed: Work | undefined;
  private writing: Promise<unknown> = Promise.resolve();

  private constructor(database: Database, name: string, id: string) {
    this.database = database;
    this.otherTabs = new BroadcastChannel(name);
    this.id = id;
  }

  /** Returns undefined where the browser allows no storage, as in a sandbox. */
  static async open(pageId: string): Promise<Storage | undefined> {
    try {
      const name = `cropn2o ${location.pathname.replace(/index\.html$/, "")}${pageId}`;
      const { id, earlierId } = identify(name);
      const storage = new Storage(await Database.open(name), name, id);
      await storage.findWork(earlierId);
      return storage;
    } catch {
      return undefined;
    }
  }

  /** A new tab goes on from a copy of the latest work, and a duplicated one from a copy of its original's. */
  private async findWork(earlierId: string | null): Promise<void> {
    const works = await this.database.works();
    const found = earlierId === null ? latest(works) : works.find(({ id }: Work): boolean => id === earlierId);
    if (!found) return;
    const own = (this.work = { ...found, id: this.id, savedAt: Date.now(), isContinued: found.id === this.id && found.isContinued === true });
    const mark = (work: Work): Work => (work.id === found.id && work.savedAt === found.savedAt ? { ...work, isContinued: true } : work);
    // A full store must still open what it has.
    await this.database.change((all: Work[]): Work[] => withoutExpired(this.withOwn(all.map(mark), own), this.id, Date.now())).catch((): void => undefined);
  }

  private withOwn(works: Work[], own: Work | undefined): Work[] {
    return [...works.filter(({ id }: Work): boolean => id !== this.id), ...(own ? [own] : [])];
  }

  private inTurn<T>(write: () => Promise<T>): Promise<T> {
    const result = this.writing.then(write);
    this.writing = result.catch((): void => undefined);
    return result;
  }

  hasProject(): boolean {
    return this.work !== undefined;
  }

  async load(): Promise<Project | undefined> {
    if (this.work) await this.database.loadFiles(this.work.project);
    return this.work?.project;
  }

  async keep(project: Project, isOwn: boolean): Promise<void> {
    const unchanged = this.work && substanceOf(this.work.project) === substanceOf(project) ? this.work : undefined;
    this.work = { id: this.id, project, isOwn, changedAt: unchanged?.changedAt ?? Date.now(), savedAt: Date.now() };
    await this.write();
    if (!unchanged) this.otherTabs.postMessage("changed");
  }

  private write(): Promise<void> {
    const own = this.work;
    return this.inTurn((): Promise<void> => this.database.change((works: Work[]): Work[] => this.withOwn(works, own), own?.project));
  }

  /** Removes a work, by default this tab's, and the hidden copies of any. Tabs that are open put theirs back. */
  async forget(id: string = this.id): Promise<void> {
    if (id === this.id) this.work = undefined;
    else await this.setAside(id);
    const rest = (works: Work[]): Work[] => this.withOwn(others(works, this.id).filter((work: Work): boolean => work.id !== id), this.work);
    await this.inTurn((): Promise<void> => this.database.change(rest));
    this.otherTabs.postMessage("removed");
  }

  private async setAside(id: string): Promise<void> {
    this.removed = (await this.database.works()).find((work: Work): boolean => work.id === id);
    // A work that has lost a file must still be removable.
    if (this.removed) await this.database.loadFiles(this.removed.project).catch((): void => undefined);
  }

  /** Puts back the other work that was removed last, unless its own tab has done so. */
  async restore(): Promise<void> {
    const removed = this.removed;
    if (!removed) return;
    const withRemoved = (works: Work[]): Work[] => (works.some(({ id }: Work): boolean => id === removed.id) ? works : [...works, removed]);
    await this.inTurn((): Promise<void> => this.database.change(withRemoved, removed.project));
    this.otherTabs.postMessage("changed");
  }

  async otherWork(): Promise<OtherWork[]> {
    const dates = new Intl.DateTimeFormat(language() === "zh" ? "zh-CN" : "en-GB", { dateStyle: "medium", timeStyle: "short" });
    return others(await this.inTurn((): Promise<Work[]> => this.database.works()), this.id)
      .map(({ id, project, changedAt }: Work): OtherWork => ({ id, project, changed: changedAt ? dates.format(changedAt) : "" }));
  }

  async loadFiles(project: Project): Promise<void> {
    await this.database.loadFiles(project);
  }

  /** Calls onChange after another tab has changed the store. */
  watch(onChange: () => void, onFailure: () => void): void {
    this.otherTabs.addEventListener("message", ({ data }: MessageEvent<string>): void => {
      if (data === "removed" && this.work) this.write().then((): void => this.otherTabs.postMessage("changed"), onFailure);
      onChange();
    });
  }

  language(): Promise<string | undefined> {
    return this.database.get<string>("language");
  }

  keepLanguage(chosen: string): Promise<void> {
    return this.database.put("language", chosen);
  }
}
