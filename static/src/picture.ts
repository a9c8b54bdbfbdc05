// Saves a figure as a picture that stands alone: title, unit, plot with legend, and source.
import { download } from "./bytes.ts";
import { fontFamily } from "./echarts.ts";
import { drawerOf, type Figure } from "./figure.ts";

const widthPx = 800;
const marginPx = 24;
/** 2400 pixels are 300 dpi across 20 cm. */
const printScale = 3;

export function escapeMarkup(text: string): string {
  return text.replaceAll(/[&<>"]/g, (character: string): string => `&#${character.charCodeAt(0)};`);
}

function wrap(text: string, font: string): string[] {
  const context = document.createElement("canvas").getContext("2d") as CanvasRenderingContext2D;
  context.font = font;
  const lines = [""];
  for (const piece of text.match(/[\u2E80-\uFFEF]|[^\s\u2E80-\uFFEF]{1,40}|\s/gu) ?? []) {
    const longer = `${lines.at(-1)}${piece}`;
    if (context.measureText(longer.trimEnd()).width > widthPx - 2 * marginPx) lines.push(piece);
    else lines[lines.length - 1] = longer;
  }
  return lines;
}

function compose(figure: Figure): string {
  const parts: string[] = [];
  let y = marginPx - 6;
  const write = (text: string, sizePx: number, weight: number, colour: string): void => {
    for (const line of wrap(text, `${weight} ${sizePx}px ${fontFamily}`)) {
      y += sizePx * 1.4;
      parts.push(`<text x="${marginPx}" y="${y}" font-size="${sizePx}" font-weight="${weight}" fill="${colour}">${escapeMarkup(line)}</text>`);
    }
  };
  write(figure.title, 18, 600, "#22302f");
  write(figure.subtitle, 13, 400, "#586665");
  const plotPx = figure.aspect ? 600 : figure.height;
  parts.push(`<g transform="translate(${marginPx} ${y + 14})">${drawerOf(figure).toSVG(figure, widthPx - 2 * marginPx, plotPx)}</g>`);
  y += plotPx + 18;
  write(figure.source, 11, 400, "#586665");
  const heightPx = Math.ceil(y + marginPx);
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${widthPx}" height="${heightPx}" viewBox="0 0 ${widthPx} ${heightPx}" font-family="${fontFamily}">` +
    `<rect width="100%" height="100%" fill="#fff"/>${parts.join("")}</svg>`;
}

export async function savePicture(name: string, figure: Figure, format: string): Promise<void> {
  const svg = compose(figure);
  if (format === "SVG") return download(`${name}.svg`, svg, "image/svg+xml");
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(image.width * printScale, image.height * printScale);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  download(`${name}.png`, await canvas.convertToBlob(), "image/png");
}
