// Lays a legend's keys out in as many rows as the width needs.
import { linePx, widthOf, wrap } from "./lettering.ts";
import { hatchInk, ink, outline, path, quiet, stroke, symbol, text, type Shape } from "./shapes.ts";
import type { Key } from "./spec.ts";

export interface Block {
  shapes: Shape[];
  height: number;
}

const gapPx = 14;

function signWidth({ shape }: Key): number {
  if (shape === "none") return -5;
  return shape === "line" ? 24 : 12;
}

function sign(key: Key, x: number, y: number): Shape[] {
  const { colour = ink, shape, dash } = key;
  const box = outline({ left: x, top: y - 6, right: x + 12, bottom: y + 6 });
  const edge = stroke(box, quiet, 0.5);
  const rising = `M${x} ${y - 2}l4 -4M${x} ${y + 2}l8 -8M${x} ${y + 6}l12 -12M${x + 4} ${y + 6}l8 -8M${x + 8} ${y + 6}l4 -4`;
  const point = key.symbol ? [path(symbol(key.symbol, x + signWidth(key) / 2, y, 3.6), { fill: colour, stroke: colour === "#fff" ? ink : "none", lineWidth: 1.2 })] : [];
  switch (shape) {
    case "line":
      return [stroke(`M${x} ${y}h24`, colour, 2, { lineDash: dash }), ...point];
    case "point":
    case "none":
      return point;
    case "whisker":
      return [stroke(`M${x} ${y}h12M${x} ${y - 3}v6M${x + 12} ${y - 3}v6`, ink, 1)];
    case "band":
      return [path(box, { fill: colour, opacity: 0.16 }), stroke(`M${x} ${y - 6}h12M${x} ${y + 6}h12`, colour, 0.7, { lineDash: [3, 2] })];
    case "hatch":
      return [stroke(rising, hatchInk, 0.6), edge];
    case "crosshatch":
      return [stroke(`M${x + 3} ${y - 6}v12m6 0v-12M${x} ${y - 3}h12m0 6h-12`, quiet, 0.5), edge];
    default:
      return [path(box, { fill: colour }), edge];
  }
}

export function widthOfKeys(keys: Key[]): number {
  return keys.reduce((sum: number, key: Key): number => sum + signWidth(key) + 5 + widthOf(key.name) + gapPx, -gapPx);
}

export function layKeys(keys: Key[], widthPx: number): Block {
  const shapes: Shape[] = [];
  let [x, top, height] = [1, 0, 0];
  for (const key of keys) {
    if (x > 1 && x + widthOfKeys([key]) > widthPx) [x, top] = [1, height];
    const textX = x + signWidth(key) + 5;
    const lines = wrap(key.name, widthPx - textX + 1);
    shapes.push(...sign(key, x, top + 8), ...lines.map((line: string, at: number): Shape => text(line, textX, top + 8.5 + at * linePx)));
    height = Math.max(height, top + 4 + lines.length * linePx);
    x += widthOfKeys([key]) + gapPx;
  }
  return { shapes, height };
}
