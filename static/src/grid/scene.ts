// Paints one layer of a grid with its outlines, stations and legend, for the screen and for downloads alike.
import { fontFamily } from "../echarts.ts";
import { t } from "../text.ts";
import type { Layer, Raster, RasterSpec } from "./raster.ts";
import type { Placement, Size, Viewport } from "./viewport.ts";

type Context = CanvasRenderingContext2D;

const ink = "#22302f";
const quiet = "#586665";
const legendPx = 62;

/** Returns 256 pixels along the colours. */
function ramp(colours: string[]): Uint32Array {
  const context = new OffscreenCanvas(256, 1).getContext("2d") as OffscreenCanvasRenderingContext2D;
  context.fillStyle = gradient(context, colours, 256);
  context.fillRect(0, 0, 256, 1);
  return new Uint32Array(context.getImageData(0, 0, 256, 1).data.buffer);
}

function gradient(context: CanvasFillStrokeStyles, colours: string[], widthPx: number): CanvasGradient {
  const fill = context.createLinearGradient(0, 0, widthPx, 0);
  colours.forEach((colour: string, at: number): void => fill.addColorStop(at / (colours.length - 1), colour));
  return fill;
}

/** Fills with a repeated tile, which is far quicker than stroking long lines. */
function hatch(context: Context, { width, height }: Size): void {
  const pixelRatio = context.getTransform().a;
  const side = Math.round(6 * pixelRatio);
  const tile = new OffscreenCanvas(side, side).getContext("2d") as OffscreenCanvasRenderingContext2D;
  for (const x of [0, side, 2 * side]) {
    tile.moveTo(x + side, -side);
    tile.lineTo(x - 2 * side, 2 * side);
  }
  tile.strokeStyle = "#22302f66";
  tile.lineWidth = 0.7 * pixelRatio;
  tile.stroke();
  const pattern = context.createPattern(tile.canvas, "repeat") as CanvasPattern;
  pattern.setTransform({ a: 1 / pixelRatio, d: 1 / pixelRatio });
  context.fillStyle = pattern;
  context.fillRect(0, 0, width, height);
}

function dots(context: Context, places: { x: number; y: number }[], radiusPx: number): void {
  context.fillStyle = ink;
  context.strokeStyle = "#fff";
  context.lineWidth = radiusPx / 3;
  for (const { x, y } of places) {
    context.beginPath();
    context.arc(x, y, radiusPx, 0, 2 * Math.PI);
    context.fill();
    context.stroke();
  }
}

/** Writes three significant digits, as the rest of the page does. */
export function numberText(value: number): string {
  return value.toLocaleString("en", { maximumSignificantDigits: 3 });
}

export function mapSize({ width, height }: Size): Size {
  return { width, height: height - legendPx };
}

export class Scene {
  readonly raster: Raster;
  readonly spec: RasterSpec;
  private readonly layer: Layer;
  private readonly cells: OffscreenCanvas;
  private readonly farCells: OffscreenCanvas | undefined;
  private exceedsScale = false;

  constructor(raster: Raster, spec: RasterSpec) {
    this.raster = raster;
    this.spec = spec;
    this.layer = spec.layers[spec.shown] as Layer;
    const [pixels, valueOf, stationKm] = [ramp(spec.colours), raster.values(this.layer), raster.array("station_km")];
    this.cells = raster.image((index: number): number => {
      const share = valueOf(index) / spec.most;
      this.exceedsScale ||= share > 1.001;
      return Number.isNaN(share) ? 0 : (pixels[Math.min(255, Math.round(share * 255))] ?? 0);
    });
    if (spec.far_km > 0) this.farCells = raster.image((index: number): number => ((stationKm[index] ?? 0) > spec.far_km ? 0xffffffff : 0));
  }

  paint(canvas: HTMLCanvasElement, size: Size, pixelRatio: number, viewport: Viewport): void {
    const [width, height] = [Math.round(size.width * pixelRatio), Math.round(size.height * pixelRatio)];
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const context = canvas.getContext("2d") as Context;
    context.setTransform(pixelRatio, 0, 0, pixelRatio, 0, 0);
    context.clearRect(0, 0, size.width + 1, size.height + 1);
    const map = mapSize(size);
    const placement = viewport.place(map);
    this.paintCells(context, map, placement, pixelRatio);
    const { stations } = this.raster.header;
    if (this.spec.show_stations) {
      const { scale, left, top } = placement;
      const radiusPx = Math.max(1.4, Math.min(3, (size.width * viewport.zoom) / 25 / Math.sqrt(stations.length)));
      dots(context, stations.map(({ x, y }: { x: number; y: number }): { x: number; y: number } => ({ x: left + x * scale, y: top + y * scale })), radiusPx);
    }
    context.translate(0, map.height);
    context.clearRect(0, 0, size.width, legendPx + 1);
    this.paintLegend(context, size.width);
  }

  /** Paints from the top down, each step behind the last, so that the hatching can be cut to its cells first. */
  private paintCells(context: Context, map: Size, { scale, left, top }: Placement, pixelRatio: number): void {
    const { outlines, lines } = this.raster;
    context.save();
    if (this.farCells) hatch(context, map);
    context.transform(scale, 0, 0, scale, left, top);
    context.imageSmoothingEnabled = scale * pixelRatio < 1;
    context.globalCompositeOperation = "destination-in";
    if (this.farCells) context.drawImage(this.farCells, 0, 0);
    context.globalCompositeOperation = "destination-over";
    context.drawImage(this.cells, 0, 0);
    context.fillStyle = this.spec.no_data;
    context.fillRect(0, 0, this.cells.width, this.cells.height);
    context.globalCompositeOperation = "destination-in";
    context.fill(outlines);
    context.globalCompositeOperation = "source-over";
    context.strokeStyle = "#4a5554";
    context.lineWidth = 0.5 / scale;
    context.lineJoin = "round";
    context.stroke(outlines);
    context.lineWidth = 1 / scale;
    context.stroke(lines);
    context.restore();
  }

  private paintLegend(context: Context, widthPx: number): void {
    const write = (text: string, x: number, y: number, align: CanvasTextAlign = "left"): number => {
      context.fillStyle = quiet;
      context.textAlign = align;
      context.fillText(text, x, y);
      return x + context.measureText(text).width + 14;
    };
    context.font = `12px ${fontFamily}`;
    const barPx = Math.min(220, widthPx * 0.38);
    context.fillStyle = gradient(context, this.spec.colours, barPx);
    context.fillRect(0, 8, barPx, 12);
    write("0", 0, 34);
    write(numberText(this.spec.most / 2), barPx / 2, 34, "center");
    write(`${this.exceedsScale ? "≥" : ""}${numberText(this.spec.most)}`, barPx, 34, "right");
    write(this.layer.unit, barPx + 8, 18);

    context.fillStyle = this.spec.no_data;
    context.fillRect(0, 46, 12, 12);
    let x = write(t("No data", "无数据"), 17, 56);
    if (this.spec.show_stations) {
      dots(context, [{ x: x + 4, y: 52 }], 3);
      x = write(t("Station", "站点"), x + 12, 56);
    }
    if (!this.farCells) return;
    write(t(`No station within ${this.spec.far_km} km`, `${this.spec.far_km} km 内无站点`), x + 17, 56);
    context.translate(x, 46);
    hatch(context, { width: 12, height: 12 });
    context.strokeStyle = quiet;
    context.lineWidth = 0.5;
    context.strokeRect(0, 0, 12, 12);
  }
}
