// What Go may ask of the browser about the user's files. actions.ts lists them with the rest.
import { output, release, storeInput } from "./blobs.ts";
import { nextEvent } from "./events.ts";
import { addPasted } from "./intake.ts";

/** Cuts a job's attachment into the files of an archive, and returns their IDs. */
function storeUnzipped({ blob, sizes }: { blob: string; sizes: number[] }): string[] {
  const bytes = output(blob);
  release(blob);
  let end = 0;
  return sizes.map((size: number): string => (size === 0 ? "" : storeInput(new Blob([bytes.subarray(end, (end += size))]))));
}

export const fileActions = {
  nextEvent,
  storeUnzipped,
  addPasted: (id: string): Promise<void> => addPasted((document.getElementById(id) as HTMLTextAreaElement).value),
};
