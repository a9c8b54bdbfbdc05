// Draws one panel of a map: its regions as a series, and over them hatching, outlines, the inset and labels.
import { textPx, widthOf, wrap } from "../lettering.ts";
import { group, hatchInk, ink, outline, path, quiet, stroke, symbol, text, type Shape } from "../shapes.ts";
import { entry, type MapLayout, type Option } from "../spec.ts";
import type { Frame, Patch, View } from "./frame.ts";
import { clipped, pathOf, toPixels, type Point } from "./geometry.ts";
import { nearest, placeLabels, type Label, type Spot } from "./labels.ts";
import { dotted, isDark } from "./scale.ts";

/** A datum of Go's series. A region under a grid's cells has the colour "none". */
export interface Datum {
  name: string;
  value: number;
  colour: string;
  text?: string;
}

export interface Panel {
  layout: MapLayout;
  frame: Frame;
  data: Map<string, Datum>;
  labelPx: number;
}

const border = "#33302c";

/** An outline that lies under its fill shows only outside, so the borders within a zone vanish. */
function cased(patch: Patch, fill: string, casings: [string, number][]): Shape[] {
  return [...casings.map(([colour, widthPx]: [string, number]): Shape => stroke(patch.path, colour, widthPx)), path(patch.path, { fill, stroke: fill, lineWidth: patch.region.isGroup ? 1.2 : 0.1 })];
}

function regionShape(patch: Patch, datum: Datum | undefined, borderPx: number): Shape {
  const fill = datum?.colour ?? "#fff";
  if (patch.region.isGroup && fill !== "none") return { ...group(cased(patch, fill, [[ink, 1.2 + 3 * borderPx]])), emphasisDisabled: true };
  return { ...path(patch.path, { fill, stroke: border, lineWidth: borderPx }), emphasis: { style: { fill, stroke: ink, lineWidth: 1.4 } } };
}

function borderOf({ window, patches }: View): number {
  return patches.length > 200 || window.right - window.left < 320 ? 0.25 : 0.4;
}

/** Completes Go's series, which has the regions with values, with those that have none. */
export function regionSeries(series: Option, { frame: { main }, data }: Panel, id: string, [x, y]: Point): Option {
  const borderPx = borderOf(main);
  return {
    ...series, id, coordinateSystem: "none", progressive: 0,
    data: main.patches.map(({ region: { name } }: Patch): Option => ({ name, value: data.get(name)?.value ?? null })),
    renderItem: ({ dataIndex }: { dataIndex: number }): Shape => {
      const patch = main.patches[dataIndex] as Patch;
      return { ...regionShape(patch, data.get(patch.region.name), borderPx), x, y, z2: dataIndex };
    },
  };
}

function textures({ layout, data }: Panel, patches: Patch[]): Shape[] {
  const hatched = patches.filter(({ region }: Patch): boolean => !data.has(region.name)).map((patch: Patch): string => patch.hatching).join("");
  const falls = patches.filter(({ region }: Patch): boolean => layout.scale.stippled === true && (data.get(region.name)?.value ?? 0) < 0);
  return [stroke(hatched, hatchInk, 0.6), ...falls.map((patch: Patch): Shape => dotted(patch.stippling, data.get(patch.region.name)?.colour ?? ""))];
}

function seaMarks({ lines, islands }: View, sizePx: number): Shape[] {
  return [stroke(lines, ink, sizePx, { lineCap: "round" }), path(islands.map(([x, y]: Point): string => symbol("circle", x, y, 0.7 * sizePx)).join(""), { fill: quiet })];
}

function seaInset(panel: Panel, inset: View): Shape[] {
  const regions = inset.patches.map((patch: Patch): Shape => regionShape(patch, panel.data.get(patch.region.name), 0.25));
  return [...regions, ...textures(panel, inset.patches), ...seaMarks(inset, Math.min(1, (inset.window.right - inset.window.left) / 50)), stroke(outline(inset.window), quiet, 0.6)];
}

/** The whole map in grey, with the part that the panel shows. */
function locator({ frame: { main: { window } } }: Panel, inset: View): Shape[] {
  const inLocator = (x: number, y: number): Point => toPixels(inset.window, [(x - window.shiftX) / window.scale, (y - window.shiftY) / window.scale]);
  const { left, top, right, bottom } = window;
  const shown = clipped([inLocator(left, top), inLocator(right, top), inLocator(right, bottom), inLocator(left, bottom)], inset.window);
  return [
    path(outline(inset.window), { fill: "#fff", stroke: quiet, lineWidth: 0.6 }),
    path(inset.patches.map((patch: Patch): string => patch.path).join(""), { fill: "#c9d0d0", stroke: "#c9d0d0", lineWidth: 0.4 }),
    ...seaMarks(inset, 0.6), stroke(pathOf(shown.length > 2 ? [shown] : []), ink, 1),
  ];
}

function chosenOutline(panel: Panel): Shape[] {
  const patch = panel.frame.main.patches.find(({ region }: Patch): boolean => region.name === panel.layout.chosen);
  if (!patch) return [];
  const fill = panel.data.get(patch.region.name)?.colour ?? "#fff";
  if (patch.region.isGroup) return [...cased(patch, fill, [["#fff", 7], [ink, 5]]), ...textures(panel, [patch])];
  return [stroke(patch.path, "#fff", 4), stroke(patch.path, ink, 2)];
}

interface Caption extends Label {
  lines: string[];
  colour: string;
  isChosen: boolean;
  isOnPattern: boolean;
}

/** A long name takes up to three lines, and ends in a sign if there is more. */
function nameLines(name: string, sizePx: number): string[] {
  const lines = wrap(name, 9 * sizePx, sizePx);
  return lines.length > 3 ? [...lines.slice(0, 2), `${lines[2]}…`] : lines;
}

function captionsOf({ layout, frame, data, labelPx }: Panel): Caption[] {
  const captions: Caption[] = [];
  frame.main.patches.forEach(({ region: { name } }: Patch, patch: number): void => {
    const [datum, isChosen] = [data.get(name), name === layout.chosen];
    if (!datum) return;
    const lines = [...(layout.show_names || isChosen ? nameLines(entry(layout.labels, name) ?? name, labelPx) : []), datum.text ?? ""].filter(Boolean);
    if (lines.length === 0) return;
    // Widths in steps, so that the labels of one period mostly serve for the next.
    const width = 3 * Math.ceil(Math.max(...lines.map((line: string): number => widthOf(line, labelPx, isChosen))) / 3 + 0.5);
    const isOnPattern = datum.colour === "none" || (layout.scale.stippled === true && datum.value < 0);
    captions[isChosen ? "unshift" : "push"]({ patch, lines, width, height: lines.length * labelPx, colour: datum.colour, isChosen, isOnPattern });
  });
  return captions;
}

function labelShapes({ lines, colour, isChosen, isOnPattern }: Caption, spot: Spot, sizePx: number): Shape[] {
  const isWhite = !spot.leader && isDark(colour);
  const style = { align: "center", fontSize: sizePx, fontWeight: isChosen ? "bold" : "normal" };
  const write = (more: Option): Shape[] => lines.map((line: string, at: number): Shape => text(line, (spot.left + spot.right) / 2, spot.top + (at + 0.5) * sizePx, { ...style, ...more }));
  // The halo is a text of its own, since drawing programs would paint a text's stroke over its letters.
  const ground = isWhite || (spot.isInside && colour !== "none") ? colour : "#fff";
  const halo = spot.isInside && !isOnPattern ? [] : write({ fill: "none", stroke: ground, lineWidth: ground === "#fff" ? 2 : 3, opacity: ground === "#fff" ? 0.7 : 1 });
  return [...halo, ...write({ fill: isWhite ? "#fff" : "#141c1b" })];
}

/** Returns what lies over the regions, and how many labels found no room. */
export function panelOverlay(panel: Panel): { shapes: Shape[]; unplaced: number } {
  const { main, inset, isCut } = panel.frame;
  const captions = captionsOf(panel);
  const spots = placeLabels(panel.frame, captions.map(({ patch, width, height }: Caption): Label => ({ patch, width, height })));
  const leaders = spots.flatMap((spot: Spot | undefined): Point[][] => (spot?.leader ? [[spot.leader, nearest(spot, spot.leader)]] : []));
  const isThicket = leaders.length > Math.max(6, spots.length / 4);
  if (isThicket && panel.layout.may_drop_names && panel.layout.show_names) return panelOverlay({ ...panel, layout: { ...panel.layout, show_names: false } });
  const shapes = [
    group(textures(panel, main.patches)), ...seaMarks(main, 1),
    group(inset ? (isCut ? locator : seaInset)(panel, inset) : []), stroke(isCut ? outline(main.window) : "", quiet, 0.6), group(chosenOutline(panel)),
    stroke(pathOf(leaders, false), ink, 0.5), path(leaders.map(([[x, y] = [0, 0]]: Point[]): string => symbol("circle", x, y, 1)).join(""), { fill: ink }),
    group(captions.flatMap((caption: Caption, at: number): Shape[] => (spots[at] ? labelShapes(caption, spots[at], panel.labelPx) : []))),
  ];
  return { shapes, unplaced: spots.filter((spot: Spot | undefined): boolean => !spot).length };
}

export function panelTitle(title: string, index: number): Shape[] {
  const letter = `(${String.fromCodePoint(97 + index)})`;
  return [text(letter, 1, -8, { fill: ink, fontWeight: "bold" }), text(title, 5 + widthOf(letter, textPx, true), -8, { fill: ink })];
}
