// Chooses what part of the map a panel shows, places the inset, and turns outlines into pixels.
import type { Box } from "../shapes.ts";
import type { MapLayout } from "../spec.ts";
import { Recent, type Basemap, type Region } from "./basemap.ts";
import { areaOf, boxOf, clipped, contains, fitted, hatching, overlaps, pathOf, placed, stippling, toPixels, type Point, type Ring, type Window } from "./geometry.ts";

/** A closer look at a map: its scale times zoom, around a place in km. */
export interface Camera {
  zoom: number;
  centre: Point;
}

export function through(home: Window, camera: Camera | undefined): Window {
  if (!camera) return home;
  const [scale, [x, y]] = [home.scale * camera.zoom, camera.centre];
  return { ...home, scale, shiftX: (home.left + home.right) / 2 - x * scale, shiftY: (home.top + home.bottom) / 2 - y * scale };
}

/** A region as a window shows it. */
export class Patch {
  readonly region: Region;
  readonly rings: Ring[];
  readonly path: string;
  private hatch: string | undefined;
  private dots: string | undefined;

  constructor(region: Region, rings: Ring[]) {
    this.region = region;
    this.rings = rings;
    this.path = pathOf(rings);
  }

  get hatching(): string {
    return (this.hatch ??= hatching(this.rings));
  }

  get stippling(): string {
    return (this.dots ??= stippling(this.rings));
  }
}

export interface View {
  window: Window;
  patches: Patch[];
  lines: string;
  islands: Point[];
}

export interface Frame {
  key: string;
  main: View;
  /** The South China Sea or, if the main view is cut, the whole map. */
  inset?: View;
  isCut: boolean;
  /** The main window without a camera. */
  home: Window;
}

export interface Extent {
  box: Box;
  isCut: boolean;
}

/** The data cover little of the map if their box is less than this share of it. */
const littleShare = 0.3;
/** The inset's width as a share of China's; it stands half beyond China's eastern end. */
const insetShare = 0.125;

function cornersOf(regions: Region[]): Ring[] {
  return regions.map(({ box }: Region): Ring => [[box.left, box.top], [box.right, box.bottom]]);
}

export function extentOf({ regions, box, sea }: Basemap, { with_rows, fit }: MapLayout): Extent {
  const withRows = new Set(with_rows);
  const data = boxOf(cornersOf(regions.filter(({ name }: Region): boolean => withRows.has(name))));
  data.bottom = Math.min(data.bottom, box.bottom);
  const share = areaOf(data) / areaOf(box);
  if (fit !== "whole" && share > 0 && share < (fit === "data" ? 0.9 : littleShare)) return { box: data, isCut: true };
  return { box: sea ? { ...box, right: box.right + 0.06 * (box.right - box.left) } : box, isCut: false };
}

/** Returns the height that suits a panel of this width. */
export function heightFor({ box, isCut }: Extent, widthPx: number): number {
  const aspect = (box.bottom - box.top) / (box.right - box.left);
  return widthPx * (isCut ? Math.min(0.9, Math.max(0.6, aspect)) : Math.min(1.2, Math.max(0.3, aspect)));
}

function viewOf(basemap: Basemap, window: Window, finestPx: number): View {
  const patches: Patch[] = [];
  for (const region of basemap.regions) {
    if (!overlaps(boxOf(cornersOf([region]).map((ring: Ring): Ring => ring.map((point: Point): Point => toPixels(window, point)))), window)) continue;
    const rings = region.rings.map((ring: Ring): Ring => clipped(placed(ring, window, finestPx), window)).filter((ring: Ring): boolean => ring.length > 2);
    if (rings.length > 0) patches.push(new Patch(region, rings));
  }
  const isInside = (point: Point): boolean => contains(window, point);
  const lines: Ring[] = [];
  for (const line of basemap.lines) {
    lines.push([]);
    for (const point of line.map((place: Point): Point => toPixels(window, place))) {
      if (isInside(point)) lines.at(-1)?.push(point);
      else lines.push([]);
    }
  }
  const islands = basemap.islands.map((place: Point): Point => toPixels(window, place)).filter(isInside);
  return { window, patches, lines: pathOf(lines.filter((line: Ring): boolean => line.length > 1), false), islands };
}

function inCorner(around: Box, km: Box, widthPx: number, isRight: boolean, isBottom: boolean): Window {
  const heightPx = (widthPx * (km.bottom - km.top)) / (km.right - km.left);
  const [left, top] = [isRight ? around.right - widthPx : around.left, isBottom ? around.bottom - heightPx : around.top];
  return fitted(km, { left, top, right: left + widthPx, bottom: top + heightPx });
}

/** Puts the locator into a corner that hides no data, or else makes room for it. */
function cutWindows(basemap: Basemap, data: Region[], km: Box, panel: Box, isSteady: boolean): [Window, Window] {
  const [width, height] = [panel.right - panel.left, panel.bottom - panel.top];
  const margin = 0.06 * Math.min(width, height);
  const within = (right: number): Window => ({ ...fitted(km, { left: panel.left + margin, top: panel.top + margin, right: right - margin, bottom: panel.bottom - margin }), ...panel });
  const all = { ...basemap.box, bottom: basemap.sea?.bottom ?? basemap.box.bottom };
  const pad = 0.04 * (all.right - all.left);
  const whole = { left: all.left - pad, top: all.top - pad, right: all.right + pad, bottom: all.bottom + pad };
  const locatorPx = Math.min(0.2 * width, (0.34 * height * (whole.right - whole.left)) / (whole.bottom - whole.top));
  const corners = [[true, true], [false, true], [true, false]].map(([isRight, isBottom]: boolean[]): Window => inCorner(panel, whole, locatorPx, isRight === true, isBottom === true));
  const main = within(panel.right);
  const hidesData = (corner: Window): boolean =>
    data.some(({ rings }: Region): boolean => rings.some((ring: Ring): boolean => ring.some((place: Point): boolean => contains(corner, toPixels(main, place)))));
  const free = isSteady ? corners[0] : corners.find((corner: Window): boolean => !hidesData(corner));
  return free ? [main, free] : [within(panel.right - locatorPx), corners[0] as Window];
}

function windowsOf(basemap: Basemap, layout: MapLayout, { box, isCut }: Extent, panel: Box, isZoomed: boolean): [Window, Window | undefined] {
  const withRows = new Set(layout.with_rows);
  const data = basemap.regions.filter(({ name }: Region): boolean => withRows.has(name));
  const whole = fitted(box, { left: panel.left + 1, top: panel.top + 1, right: panel.right - 1, bottom: panel.bottom - 1 });
  const [main, locator] = isCut ? cutWindows(basemap, data, box, panel, false) : [{ ...whole, ...panel }, undefined];
  if (isZoomed) return [main, cutWindows(basemap, data, box, panel, true)[1]];
  if (isCut || !basemap.sea) return [main, locator];
  const [right, bottom] = toPixels(main, [box.right, box.bottom]);
  return [main, inCorner({ ...panel, right, bottom }, basemap.sea, insetShare * main.scale * (box.right - box.left), true, true)];
}

const frames = new Recent<Frame>();

export function frameOf(basemap: Basemap, layout: MapLayout, extent: Extent, width: number, height: number, finestPx: number, camera?: Camera): Frame {
  const key = JSON.stringify([basemap.key, extent, width, height, finestPx, camera]);
  return frames.get(key, (): Frame => {
    const [home, inset] = windowsOf(basemap, layout, extent, { left: 0.5, top: 0.5, right: width - 0.5, bottom: height - 0.5 }, camera !== undefined);
    return { key, home, main: viewOf(basemap, through(home, camera), finestPx), inset: inset && viewOf(basemap, inset, finestPx), isCut: extent.isCut || camera !== undefined };
  });
}
