// Carries what happens outside Vugu's tree to Go, one event at a time.
import { outdateFirstView } from "./first-view.ts";
import type { Project } from "./project.ts";

export interface PageEvent {
  files?: { name: string; blob: string }[];
  addsToExample?: boolean;
  restored?: Project[];
  projects?: Project[];
  failure?: string;
  notKept?: boolean;
  storeChanged?: boolean;
  followed?: boolean;
  tab?: string | null;
}

const waiting: PageEvent[] = [];
let listener: ((event: PageEvent) => void) | undefined;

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
