// Which part of a grid is in view. It does not depend on the size of the picture, so a download shows what the screen does.

export interface Size {
  width: number;
  height: number;
}

/** A place in cells lies at left + x × scale, top + y × scale pixels. */
export interface Placement {
  scale: number;
  left: number;
  top: number;
}

/** Room for a station on the very edge. */
const marginPx = 5;

export class Viewport {
  zoom = 1;
  readonly columns: number;
  readonly rows: number;
  private centreX = 0;
  private centreY = 0;

  constructor(columns: number, rows: number) {
    this.columns = columns;
    this.rows = rows;
    this.keepInside();
  }

  place({ width, height }: Size): Placement {
    const scale = Math.min((width - 2 * marginPx) / this.columns, (height - 2 * marginPx) / this.rows) * this.zoom;
    return { scale, left: width / 2 - this.centreX * scale, top: height / 2 - this.centreY * scale };
  }

  pan(size: Size, rightPx: number, downPx: number): void {
    const { scale } = this.place(size);
    this.centreX -= rightPx / scale;
    this.centreY -= downPx / scale;
    this.keepInside();
  }

  /** Zooms so that the given pixel stays where it is. */
  zoomBy(size: Size, factor: number, x: number = size.width / 2, y: number = size.height / 2): void {
    const fewestCells = 8;
    const before = this.zoom;
    this.zoom = Math.max(1, Math.min(before * factor, Math.max(4, this.columns / fewestCells, this.rows / fewestCells)));
    const shift = 1 - this.zoom / before;
    this.pan(size, (x - size.width / 2) * shift, (y - size.height / 2) * shift);
  }

  private keepInside(): void {
    const clamp = (centre: number, cells: number): number => Math.max(cells / 2 / this.zoom, Math.min(centre, cells - cells / 2 / this.zoom));
    this.centreX = clamp(this.centreX, this.columns);
    this.centreY = clamp(this.centreY, this.rows);
  }
}
