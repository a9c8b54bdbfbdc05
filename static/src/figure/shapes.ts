// ECharts' graphic elements, for what stands around a plot: legends, labels and frames.
import { fontFamily, textPx } from "./lettering.ts";
import type { Option } from "./spec.ts";

export const ink = "#22302f";
export const quiet = "#4b5857";
export const hatchInk = "#9aa3a3";

export type Shape = Option;

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export function path(pathData: string, style: Option): Shape {
  return { type: "path", shape: { pathData }, style: { fill: "none", lineJoin: "round", ...style } };
}

export function stroke(pathData: string, colour: string, lineWidth: number, more?: Option): Shape {
  return path(pathData, { stroke: colour, lineWidth, ...more });
}

export function outline({ left, top, right, bottom }: Box): string {
  return `M${left} ${top}H${right}V${bottom}H${left}Z`;
}

/** The text's middle is at y. */
export function text(content: string, x: number, y: number, style?: Option): Shape {
  return { type: "text", style: { text: content, x, y, fill: quiet, fontSize: textPx, fontFamily, verticalAlign: "middle", ...style } };
}

export function group(children: Shape[], x = 0, y = 0): Shape {
  return { type: "group", x, y, children, $mergeChildren: children.length > 0 }; // or an emptied group would keep its last children
}

export function symbol(name: string, x: number, y: number, radius: number): string {
  if (name.startsWith("path://")) { // a polygon within ±1
    return name.slice("path://".length).replaceAll(/([-.\d]+) ([-.\d]+)/g, (_: string, dx: string, dy: string): string => `${x + Number(dx) * radius} ${y + Number(dy) * radius}`);
  }
  if (name === "rect") return outline({ left: x - radius, top: y - radius, right: x + radius, bottom: y + radius });
  if (name === "triangle") return `M${x} ${y - radius}l${radius} ${2 * radius}h${-2 * radius}Z`;
  if (name === "diamond") return `M${x} ${y - radius}l${radius} ${radius}l${-radius} ${radius}l${-radius} ${-radius}Z`;
  return `M${x - radius} ${y}a${radius} ${radius} 0 0 0 ${2 * radius} 0a${radius} ${radius} 0 0 0 ${-2 * radius} 0Z`;
}

/** A series that draws the shapes over all others, and ignores the pointer. */
export function overlay(shapes: Shape[]): Option {
  return { type: "custom", id: "overlay", coordinateSystem: "none", data: [{ name: "all", value: 0 }], silent: true, z: 9, renderItem: (): Shape => group(shapes) };
}
