// What Go may ask of the browser about figures. actions.ts lists them with the rest.
import { figureOf, setFigure, type Figure } from "./figure.ts";
import { savePicture } from "./figure/picture.ts";

/** Returns false where the browser refuses; the caption is then left selected. */
async function copyCaption(caption: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(caption);
    return true;
  } catch {
    getSelection()?.selectAllChildren(document.getElementById("export-caption") as HTMLElement);
    return false;
  }
}

export const figureActions = {
  setFigure: ({ id, figure }: { id: string; figure: Figure }): void => setFigure(id, figure),
  saveFigure: ({ name, format }: { name: string; format: string }): Promise<void> => savePicture(name, figureOf("export") as Figure, format),
  copyCaption,
};
