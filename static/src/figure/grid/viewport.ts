// Which part of a grid is in view. It does not depend on the size of the picture, so a download shows what the screen does.
import { through, type Camera } from "../map/frame.ts";
import type { Point, Window } from "../map/geometry.ts";

const fewestCells = 8;

export class Viewport {
  /** None while all is in view. */
  camera: Camera | undefined;
  private subject = "";
  private cellKm = 1;

  /** Goes back to the whole view when the map is another one. */
  keepFor(subject: string, cellKm: number): void {
    if (subject !== this.subject) this.camera = undefined;
    [this.subject, this.cellKm] = [subject, cellKm];
  }

  /** Zooms around a pixel, then moves the map by some pixels. Home is the window that shows all. */
  move(home: Window, factor: number, [x, y]: Point, [rightPx, downPx]: Point): void {
    const { scale, shiftX, shiftY } = through(home, this.camera);
    const most = Math.max(4, (home.right - home.left) / home.scale / this.cellKm / fewestCells);
    const zoom = Math.min(most, (this.camera?.zoom ?? 1) * factor);
    const centre = (from: number, to: number, homeShift: number, shift: number, around: number, movedPx: number): number => {
      const [middle, newScale] = [(from + to) / 2, home.scale * zoom];
      const [homeKm, reachKm] = [(middle - homeShift) / home.scale, (middle - from) * (1 / home.scale - 1 / newScale)];
      return Math.max(homeKm - reachKm, Math.min(homeKm + reachKm, (around - shift) / scale + (middle - around - movedPx) / newScale));
    };
    this.camera = zoom <= 1 ? undefined : { zoom, centre: [centre(home.left, home.right, home.shiftX, shiftX, x, rightPx), centre(home.top, home.bottom, home.shiftY, shiftY, y, downPx)] };
  }
}
