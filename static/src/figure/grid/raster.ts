// Unpacks the grid that the worker has made (web/internal/tabs/grid/raster.go).
import { output } from "../../blobs.ts";
import type { Window } from "../map/geometry.ts";
import type { Layer } from "../spec.ts";

export interface Station {
  name: string;
  x: number;
  y: number;
  precipitation_mm: number;
}

interface Header {
  columns: number;
  rows: number;
  west_km: number;
  north_km: number;
  cell_km: number;
  regions: string[];
  stations: Station[];
  arrays: { name: string; length: number }[];
}

/** Places are in cells, east and south from the north-west corner. */
export class Raster {
  readonly header: Header;
  private readonly arrays = new Map<string, Float32Array>();
  /** The cells that have data, in rising order. Every other array follows it. */
  private readonly cells: Float32Array;

  constructor(blob: string) {
    const { buffer, byteOffset } = output(blob);
    const headerBytes = new DataView(buffer, byteOffset).getUint32(0, true);
    this.header = JSON.parse(new TextDecoder().decode(new Uint8Array(buffer, byteOffset + 4, headerBytes))) as Header;
    let offset = byteOffset + 4 + headerBytes;
    for (const { name, length } of this.header.arrays) {
      this.arrays.set(name, new Float32Array(buffer, offset, length));
      offset += 4 * length;
    }
    this.cells = this.array("cell");
  }

  array(name: string): Float32Array {
    return this.arrays.get(name) ?? new Float32Array();
  }

  /** Returns a function from a cell's index to the layer's value, which is NaN where it is unknown. */
  values(layer: Layer): (index: number) => number {
    const amounts = this.array(layer.name);
    const per = layer.per ? this.array(layer.per) : undefined;
    return (index: number): number => ((amounts[index] ?? NaN) * layer.times) / (per?.[index] ?? 1);
  }

  /** Returns the window with its scale and shifts for cells instead of km. */
  inCells(window: Window): Window {
    const { west_km, north_km, cell_km } = this.header;
    return { ...window, scale: window.scale * cell_km, shiftX: window.shiftX + west_km * window.scale, shiftY: window.shiftY - north_km * window.scale };
  }

  /** Returns the index of the cell at a place, if it has data. */
  indexAt(x: number, y: number): number | undefined {
    if (x < 0 || x >= this.header.columns) return undefined;
    const cell = Math.floor(y) * this.header.columns + Math.floor(x);
    let [low, high] = [0, this.cells.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.cells[middle] ?? 0) < cell) low = middle + 1;
      else high = middle;
    }
    return this.cells[low] === cell ? low : undefined;
  }

  /** Returns an image with a pixel for each cell. A pixel is RGBA in memory order, and 0 is clear. */
  image(pixelOf: (index: number) => number): OffscreenCanvas {
    const image = new ImageData(this.header.columns, this.header.rows);
    const pixels = new Uint32Array(image.data.buffer);
    for (let index = 0; index < this.cells.length; index++) pixels[this.cells[index] ?? 0] = pixelOf(index);
    const canvas = new OffscreenCanvas(image.width, image.height);
    canvas.getContext("2d")?.putImageData(image, 0, 0);
    return canvas;
  }
}
