// What Go may ask of the browser about figures. actions.ts lists them with the rest.
import { figureOf, setFigure, type Figure } from "./figure.ts";
import { savePicture } from "./picture.ts";

export const figureActions = {
  setFigure: ({ id, figure }: { id: string; figure: Figure }): void => setFigure(id, figure),
  saveFigure: ({ id, format }: { id: string; format: string }): Promise<void> => savePicture(`cropn2o-${id}`, figureOf(id) as Figure, format),
};
