// The page's address: the project that it links to, and the tab, which goes into the browser's history.
import { emit, type PageEvent } from "./events.ts";
import { fromAddress, fromLink } from "./project.ts";
import { messageOf } from "./text.ts";

/** Link parameters stand after the #, or else after the ?. */
export function linkParameter(name: string): string | null {
  return new URLSearchParams(location.hash.slice(1)).get(name) ?? new URLSearchParams(location.search).get(name);
}

export function hasLink(): boolean {
  return linkParameter("s") !== null || linkParameter("project") !== null;
}

/** Returns the project that the address names, if any. */
export async function linkedProject(): Promise<PageEvent> {
  if (!hasLink()) return {};
  const packed = linkParameter("s");
  try {
    return { projects: [await (packed === null ? fromAddress(linkParameter("project") ?? "") : fromLink(packed))] };
  } catch (error) {
    return { failure: messageOf(error) };
  }
}

/** Returns the address with parameters set or, where the value is empty, removed. */
function addressWith(changes: Record<string, string>): string {
  const url = new URL(location.href);
  const fragment = new URLSearchParams(url.hash.slice(1));
  for (const [name, value] of Object.entries(changes)) {
    if (url.searchParams.has(name)) url.searchParams.delete(name);
    if (value) fragment.set(name, value);
    else fragment.delete(name);
  }
  url.hash = fragment.toString();
  return url.href;
}

/** The state of each history entry that the page has shown. Any other entry is one that the user has just made. */
const visited = "cropn2o";

function record(how: "pushState" | "replaceState", changes: Record<string, string>): void {
  try {
    history[how](visited, "", addressWith(changes));
  } catch {
    // Some sandboxes allow no history; the page works without it.
  }
}

/** The tab is "" for the first one. */
export function recordTab(tab: string): void {
  if (history.state !== visited) record("replaceState", { tab });
  else if (tab !== (linkParameter("tab") ?? "")) record("pushState", { tab });
}

/** Once a link's project is kept, a reload must bring back the work since, not the link's. */
export function dropLink(): void {
  if (hasLink()) record("replaceState", { s: "", project: "" });
}

/** The user's choice of language must outlast a reload. */
export function dropLanguage(): void {
  if (linkParameter("lang") !== null) record("replaceState", { lang: "" });
}

/** Back and Forward change the tab and leave the work alone; only a link that the user has just followed opens a project. */
async function follow(): Promise<void> {
  const tab = linkParameter("tab");
  if (history.state !== visited && hasLink()) return emit({ ...(await linkedProject()), tab, followed: true });
  emit({ tab: tab ?? "", followed: true });
}

export function watchAddress(): void {
  addEventListener("popstate", (): void => void follow());
}
