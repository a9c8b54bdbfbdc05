// Which of the works that the browser keeps opens in a new browser tab, which are offered, and which may go.
import { blobsOf, type Project } from "./project.ts";

/** What one browser tab has kept. */
export interface Work {
  id: string;
  project: Project;
  /** False for an example with at most a choice of method. */
  isOwn: boolean;
  /** When anything but the view last changed, in ms since 1970. */
  changedAt: number;
  savedAt: number;
  /** A later tab has gone on from a copy of it. */
  isContinued?: boolean;
}

/** A tab may stay open for this long, and still find a work that holds nothing new. */
const spareMs = 30 * 24 * 3600 * 1000;

export function substanceOf(project: Project): string {
  return JSON.stringify({ ...project, view: undefined, saved_by: undefined });
}

function byRank(a: Work, b: Work): number {
  return Number(a.isContinued ?? false) - Number(b.isContinued ?? false) || Number(b.isOwn) - Number(a.isOwn) || b.changedAt - a.changedAt || b.savedAt - a.savedAt;
}

/** Returns the work for a new tab: looking round in an idle tab must not put its work first. */
export function latest(works: Work[]): Work | undefined {
  return works.toSorted(byRank)[0];
}

/** Returns the works of other tabs that hold something that none before them does, the tab's own coming first. */
export function others(works: Work[], ownId: string): Work[] {
  const distinct = works.filter(({ id }: Work): boolean => id === ownId);
  for (const work of works.toSorted(byRank)) {
    const goesOnIn = (later: Work): boolean => later.isOwn && blobsOf(work.project).every((id: string): boolean => blobsOf(later.project).includes(id));
    const isHeldBy = (other: Work): boolean => substanceOf(other.project) === substanceOf(work.project) || (work.isContinued === true && goesOnIn(other));
    if (work.isOwn && !distinct.some(isHeldBy)) distinct.push(work);
  }
  return distinct.filter(({ id }: Work): boolean => id !== ownId);
}

/** Leaves out the old works that hold nothing new. */
export function withoutExpired(works: Work[], ownId: string, now: number): Work[] {
  const offered = others(works, ownId);
  return works.filter((work: Work): boolean => work.id === ownId || offered.includes(work) || now - work.savedAt < spareMs);
}
