// What Go may ask of the browser about the user's files. actions.ts lists them with the rest.
import { addPasted, nextEvent } from "./events.ts";

export const fileActions = {
  nextEvent,
  addPasted: (id: string): Promise<void> => addPasted((document.getElementById(id) as HTMLTextAreaElement).value),
};
