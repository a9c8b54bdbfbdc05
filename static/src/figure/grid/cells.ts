// Paints a grid's cells, which lie under a map's outlines, for the screen and for downloads alike.
import { isStored } from "../../blobs.ts";
import { t } from "../../text.ts";
import type { Frame, Patch, View } from "../map/frame.ts";
import { planMap, type MapPlan } from "../map/plan.ts";
import { ink } from "../shapes.ts";
import type { Figure, Key, Layer, MapLayout, RasterSpec, Room, Scale } from "../spec.ts";
import { Raster } from "./raster.ts";
import { Viewport } from "./viewport.ts";

type Context = CanvasRenderingContext2D;

const white = 0xffffffff;
/** A continuous scale has this many shades between two limits. */
const shades = 48;

/** Returns the pixel, RGBA in memory order, for a value. */
function colouring({ limits, colours, continuous }: Scale): (value: number) => number {
  const steps = continuous ? shades : 1;
  const pixels = limits.slice(1).flatMap((_: number, at: number): number[] => Array.from({ length: steps }, (__: unknown, step: number): number => {
    const channel = (colour = "", start: number): number => Number.parseInt(colour.slice(start, start + 2), 16);
    const mixed = (start: number): number => channel(colours[at], start) + (step && Math.round((step / steps) * (channel(colours[at + 1], start) - channel(colours[at], start))));
    return (0xff << 24) | (mixed(5) << 16) | (mixed(3) << 8) | mixed(1);
  }));
  return (value: number): number => {
    if (Number.isNaN(value)) return 0;
    if (value === 0) return white;
    let at = 0;
    while (at < limits.length - 2 && value >= (limits[at + 1] as number)) at++;
    const share = (value - (limits[at] as number)) / ((limits[at + 1] as number) - (limits[at] as number));
    return pixels[at * steps + Math.max(0, Math.min(steps - 1, Math.floor(share * steps)))] ?? white;
  };
}

/** Fills with a repeated tile, which is far quicker than stroking long lines. */
function crosshatch(context: Context, pixelRatio: number): void {
  const side = Math.round(6 * pixelRatio);
  const tile = new OffscreenCanvas(side, side).getContext("2d") as OffscreenCanvasRenderingContext2D;
  tile.fillStyle = "#22302f80";
  tile.fillRect(0, 0, side, 0.5 * pixelRatio);
  tile.fillRect(0, 0, 0.5 * pixelRatio, side);
  context.fillStyle = context.createPattern(tile.canvas, "repeat") as CanvasPattern;
  context.fillRect(0, 0, context.canvas.width, context.canvas.height);
}

export class Cells {
  readonly raster: Raster;
  readonly layout: MapLayout;
  readonly spec: RasterSpec;
  private readonly image: OffscreenCanvas;
  private readonly farImage: OffscreenCanvas | undefined;
  private readonly covered: string[];
  private hasZero = false;

  constructor(raster: Raster, layout: MapLayout, spec: RasterSpec) {
    [this.raster, this.layout, this.spec] = [raster, layout, spec];
    const [pixelOf, valueOf] = [colouring(layout.scale), raster.values(spec.layers[spec.shown] as Layer)];
    const [owners, stationKm] = [raster.array("region"), raster.array("station_km")];
    const [hasCells, hasValues] = [new Uint8Array(raster.header.regions.length), new Uint8Array(raster.header.regions.length)];
    this.image = raster.image((index: number): number => {
      const [value, owner] = [valueOf(index), owners[index] ?? 0];
      hasCells[owner] = 1;
      if (!Number.isNaN(value)) hasValues[owner] = 1;
      this.hasZero ||= value === 0;
      return pixelOf(value);
    });
    // A region smaller than a cell owns none, and shows its neighbour's.
    this.covered = raster.header.regions.filter((_: string, at: number): boolean => hasValues[at] === hasCells[at]);
    if (spec.far_km > 0) this.farImage = raster.image((index: number): number => ((stationKm[index] ?? 0) > spec.far_km ? white : 0));
  }

  plan(figure: Figure, room: Room): MapPlan | undefined {
    const { show_stations, far_km } = this.spec;
    const keys: Key[] = [];
    if (show_stations) keys.push({ name: t("Station", "站点"), shape: "point", symbol: "circle", colour: ink });
    if (this.farImage) keys.push({ name: t(`No station within ${far_km} km`, `${far_km} km 内无站点`), shape: "crosshatch" });
    const layout = { ...this.layout, zero_name: this.hasZero ? this.layout.zero_name : undefined };
    return planMap(figure, layout, room, { covered: this.covered, keys, camera: viewport.camera });
  }

  /** Gives the canvas the panel's size. */
  paint(canvas: HTMLCanvasElement, { main, inset, isCut }: Frame, pixelRatio: number): void {
    Object.assign(canvas, { width: Math.round((main.window.right + 0.5) * pixelRatio), height: Math.round((main.window.bottom + 0.5) * pixelRatio) });
    const context = canvas.getContext("2d") as Context;
    for (const view of inset && !isCut ? [main, inset] : [main]) this.paintView(context, view, pixelRatio);
    if (this.spec.show_stations) this.paintStations(context, main, pixelRatio);
  }

  /** Paints from the top down, each step behind the last, so that the cross-hatching can be cut to its cells first. */
  private paintView(context: Context, { window, patches }: View, pixelRatio: number): void {
    const { scale, shiftX, shiftY } = this.raster.inCells(window);
    const covered = new Set(this.covered);
    context.save();
    context.scale(pixelRatio, pixelRatio);
    context.clip(new Path2D(patches.filter(({ region }: Patch): boolean => covered.has(region.name)).map((patch: Patch): string => patch.path).join("")));
    context.resetTransform();
    if (this.farImage) crosshatch(context, pixelRatio);
    context.setTransform(scale * pixelRatio, 0, 0, scale * pixelRatio, shiftX * pixelRatio, shiftY * pixelRatio);
    context.imageSmoothingEnabled = false; // a blend of two classes is a colour that the legend lacks
    context.globalCompositeOperation = "destination-in";
    if (this.farImage) context.drawImage(this.farImage, 0, 0);
    context.globalCompositeOperation = "destination-over";
    context.drawImage(this.image, 0, 0);
    context.restore();
  }

  private paintStations(context: Context, { window }: View, pixelRatio: number): void {
    const { stations, columns } = this.raster.header;
    const { scale, shiftX, shiftY } = this.raster.inCells(window);
    const radiusPx = Math.max(1.2, Math.min(3, (scale * columns) / 25 / Math.sqrt(stations.length)));
    Object.assign(context, { fillStyle: ink, strokeStyle: "#fff", lineWidth: (pixelRatio * radiusPx) / 3 });
    for (const { x, y } of stations) {
      context.beginPath();
      context.arc((x * scale + shiftX) * pixelRatio, (y * scale + shiftY) * pixelRatio, radiusPx * pixelRatio, 0, 2 * Math.PI);
      context.fill();
      context.stroke();
    }
  }
}

/** The page has one grid at a time. Its view outlasts a change of layer, period or tab. */
export const viewport = new Viewport();
let latest: Cells | undefined;

export function cellsOf(layout: MapLayout, spec: RasterSpec): Cells | undefined {
  const isSameGrid = spec.blob === latest?.spec.blob;
  // A grid that newer ones have pushed out of the store is about to be replaced.
  if (spec === latest?.spec || (!isSameGrid && !isStored(spec.blob))) return latest;
  const raster = isSameGrid && latest ? latest.raster : new Raster(spec.blob);
  viewport.keepFor(JSON.stringify([layout.source, layout.fit, layout.with_rows]), raster.header.cell_km);
  return (latest = new Cells(raster, layout, spec));
}
