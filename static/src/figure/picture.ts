// Makes a picture for print: a figure at a width in mm, with its title and source.
import { download } from "../bytes.ts";
import { markupOf } from "./echarts.ts";
import { cellsOf } from "./grid/cells.ts";
import { escapeMarkup, fontFamily, textPx, wrap } from "./lettering.ts";
import { planMap } from "./map/plan.ts";
import { planPlot } from "./plot.ts";
import { toPNG } from "./png.ts";
import { ink, quiet } from "./shapes.ts";
import type { Drawing, Figure, Print, Room } from "./spec.ts";

const mmPerInch = 25.4;
/** So that the charts' text is 7 pt. */
const pxPerMm = textPx / ((7 / 72) * mmPerInch);
const marginPx = 3;

interface Part {
  markup: string;
  height: number;
}

function plotOf(figure: Figure, room: Room, pixelRatio: number): Part {
  const { map } = figure;
  const cells = map?.raster && cellsOf(map, map.raster);
  const gridPlan = cells?.plan(figure, room);
  const plan = gridPlan ?? (map ? planMap(figure, map, room) : planPlot(figure, room));
  if (!plan) return { markup: "", height: 0 };
  let under = "";
  if (cells && gridPlan) {
    const canvas = document.createElement("canvas");
    cells.paint(canvas, gridPlan.frame, pixelRatio);
    under = `<image width="${canvas.width / pixelRatio}" height="${canvas.height / pixelRatio}" xlink:href="${canvas.toDataURL()}"/>`;
  }
  return { markup: under + markupOf(plan, room.width), height: plan.height };
}

/** A grid's cells are painted at the given resolution; all else is lines and text. */
function compose(figure: Figure, { title, source, width_mm }: Print, dpi: number): { svg: string; heightMm: number } {
  const width = Math.floor(width_mm * pxPerMm);
  const inner = width - 2 * marginPx;
  let [markup, y] = ["", marginPx];
  const write = (text: string, sizePx: number, isBold: boolean): void => {
    for (const line of text.trim() === "" ? [] : wrap(text.replaceAll(/[^\n -\uFFFD]/g, " ").trim(), inner - 2, sizePx, isBold)) {
      markup += `<text x="${marginPx + 1}" y="${y + sizePx}" font-size="${sizePx}"${isBold ? ' font-weight="bold"' : ""} fill="${isBold ? ink : quiet}">${escapeMarkup(line)}</text>`;
      y += Math.round(1.3 * sizePx);
    }
  };
  const [heading = "", ...subtitle] = title.trim().split("\n");
  write(heading, 14, true);
  write(subtitle.join("\n"), textPx, false);
  if (heading) y += 7;
  const plot = plotOf(figure, { width: inner, mostHeight: Infinity, isPrint: true }, dpi / mmPerInch / pxPerMm);
  markup += `<g transform="translate(${marginPx} ${y})">${plot.markup}</g>`;
  y += plot.height + (source.trim() ? 6 : 0);
  write(source, textPx, false);
  const height = y + marginPx;
  const heightMm = Math.round((100 * height * width_mm) / width) / 100;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="${width_mm}mm" height="${heightMm}mm" viewBox="0 0 ${width} ${height}" ` +
    `font-family="${fontFamily}"><rect x="-1" y="-1" width="${width + 2}" height="${height + 2}" fill="#fff"/>${markup}</svg>`;
  return { svg, heightMm };
}

export async function savePicture(name: string, figure: Figure, format: string): Promise<void> {
  const print = figure.print as Print;
  const { svg, heightMm } = compose(figure, print, print.dpi);
  if (format === "SVG") download(`${name}.svg`, svg, "image/svg+xml");
  else download(`${name}.png`, await toPNG(svg, print.width_mm, heightMm, print.dpi), "image/png");
}

/** Shows the picture as it will be saved, and its size. */
export class Preview implements Drawing {
  private readonly image = new Image();
  private readonly size = Object.assign(document.createElement("p"), { className: "hint" });

  constructor(parent: HTMLElement) {
    parent.append(this.image, this.size);
  }

  show(figure: Figure): void {
    const print = figure.print as Print;
    const { svg, heightMm } = compose(figure, print, 200);
    const pixels = (mm: number): number => Math.round((mm / mmPerInch) * print.dpi);
    this.size.textContent = `${print.width_mm} × ${Math.round(heightMm)} mm · ${pixels(print.width_mm)} × ${pixels(heightMm)} px`;
    Object.assign(this.image, { src: `data:image/svg+xml,${encodeURIComponent(svg)}`, alt: print.title, width: Math.round(print.width_mm * pxPerMm) });
  }

  dispose(): void {
    this.image.removeAttribute("src");
  }
}
