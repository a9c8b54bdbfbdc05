// A map's legend: the unit, the classes with each of their limits, and the other keys.
import { layKeys, widthOfKeys, type Block } from "../legend.ts";
import { linePx, widthOf, wrap } from "../lettering.ts";
import { group, ink, outline, path, quiet, stroke, text, type Box, type Shape } from "../shapes.ts";
import type { Key, Scale } from "../spec.ts";
import { stippling } from "./geometry.ts";

const barPx = 11;

export function isDark(colour: string): boolean {
  const channel = (at: number): number => Number.parseInt(colour.slice(at, at + 2), 16);
  return 0.299 * channel(1) + 0.587 * channel(3) + 0.114 * channel(5) < 128;
}

export function dotted(dots: string, colour: string): Shape {
  return stroke(dots, isDark(colour) ? "#fff" : ink, 1.1, { lineCap: "round", opacity: 0.6 });
}

/** A top class with no upper limit ends in a point. */
function swatch({ colours, continuous, stippled, limits, open_top }: Scale, at: number, box: Box): Shape[] {
  const colour = colours[at] as string;
  const gradient = { type: "linear", x: 0, y: 0, x2: 1, y2: 0, colorStops: [{ offset: 0, color: colour }, { offset: 1, color: colours[at + 1] }] };
  const { left, top, right, bottom } = box;
  const isOpen = open_top && !continuous && at === colours.length - 1;
  const shapes = [path(isOpen ? `M${left} ${top}H${right - 8}L${right} ${(top + bottom) / 2}L${right - 8} ${bottom}H${left}Z` : outline(box), { fill: continuous ? gradient : colour, stroke: continuous ? "none" : quiet, lineWidth: 0.5 })];
  if (stippled && (limits[at] as number) < 0) shapes.push(dotted(stippling([[[left, top + 1], [right, top + 1], [right, bottom - 1], [left, bottom - 1]]]), colour));
  return shapes;
}

function layBar(scale: Scale, top: number, widthPx: number): Block & { width: number } {
  const classes = scale.labels.length - 1;
  if (classes < 1) return { shapes: [], height: top, width: -16 };
  const labels = scale.labels.map((label: string, at: number): string => (scale.open_top && at === classes ? (scale.continuous ? `≥${label}` : "") : label));
  const widths = labels.map((label: string): number => widthOf(label));
  const [left, overhang] = [(widths[0] as number) / 2 + 1, (widths[classes] as number) / 2 + 1];
  const neededPx = Math.max(...widths.slice(1).map((width: number, at: number): number => (width + (widths[at] as number)) / 2 + 6));
  const stepPx = Math.min(Math.max(40, neededPx), (widthPx - left - overhang) / classes);
  const rows = Math.ceil(neededPx / stepPx - 1e-9); // crowded limits take turns on several rows
  const shapes = labels.flatMap((label: string, at: number): Shape[] => {
    const [x, drop] = [left + at * stepPx, 3 + (at % rows) * (linePx - 1)];
    const box = { left: x, top, right: x + stepPx, bottom: top + barPx };
    if (label === "") return [];
    return [...(at < classes ? swatch(scale, at, box) : []), stroke(`M${x} ${box.bottom}v${drop}`, quiet, 0.5), text(label, x, box.bottom + drop + 8, { align: "center" })];
  });
  if (scale.continuous) shapes.push(stroke(outline({ left, top, right: left + classes * stepPx, bottom: top + barPx }), quiet, 0.5));
  return { shapes, height: top + barPx + 5 + rows * (linePx - 1), width: left + classes * stepPx + overhang };
}

export function layScale(scale: Scale, unit: string, keys: Key[], widthPx: number): Block {
  const heading = wrap(unit, widthPx - 2);
  const barTop = heading.length * linePx + 6;
  const bar = layBar(scale, barTop, widthPx);
  const isBeside = bar.width + 16 + widthOfKeys(keys) < widthPx;
  const [keysX, keysY] = isBeside ? [bar.width + 16, barTop - 2.5] : [0, bar.height + 2];
  const laid = layKeys(keys, widthPx - keysX);
  return {
    shapes: [...heading.map((line: string, at: number): Shape => text(line, 1, 8 + at * linePx, { fill: ink })), ...bar.shapes, group(laid.shapes, keysX, keysY)],
    height: Math.max(bar.height, keysY + laid.height),
  };
}
