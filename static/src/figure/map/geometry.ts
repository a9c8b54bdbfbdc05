// Plane geometry for maps. Places are x east and y south: in km on the projected plane, or in pixels.
import type { Box } from "../shapes.ts";

export type Point = [number, number];
export type Ring = Point[];

/** Shows part of the plane in a rectangle of the picture: a place lies at x × scale + shiftX, y × scale + shiftY. */
export interface Window extends Box {
  scale: number;
  shiftX: number;
  shiftY: number;
}

/** The equal-area conic projection of the WGS 84 ellipsoid (Snyder 1987, chapter 14), as in engine/internal/geo. */
export function albers([meridianDeg, parallel1Deg, parallel2Deg]: number[]): (lonLat: number[]) => Point {
  const [semiMajorKm, e2, radPerDeg] = [6378.137, 0.00669437999014, Math.PI / 180];
  const sine = (deg = 0): number => Math.sin(deg * radPerDeg);
  const q = (sin: number): number => (1 - e2) * (sin / (1 - e2 * sin * sin) + Math.atanh(Math.sqrt(e2) * sin) / Math.sqrt(e2));
  const m2 = (sin: number): number => (1 - sin * sin) / (1 - e2 * sin * sin);
  const [sin1, sin2] = [sine(parallel1Deg), sine(parallel2Deg)];
  const n = (m2(sin1) - m2(sin2)) / (q(sin2) - q(sin1));
  const c = m2(sin1) + n * q(sin1);
  const rho = (latDeg?: number): number => (semiMajorKm * Math.sqrt(Math.max(0, c - n * q(sine(latDeg))))) / n;
  const rho0 = rho(0);
  return ([lonDeg = 0, latDeg]: number[]): Point => {
    const eastDeg = lonDeg - (meridianDeg ?? 0);
    const theta = n * (Math.abs(eastDeg) > 181 ? wrapped(eastDeg) : eastDeg) * radPerDeg;
    const radius = rho(latDeg);
    return [radius * Math.sin(theta), radius * Math.cos(theta) - rho0];
  };
}

export function wrapped(deg: number): number {
  return deg - 360 * Math.round(deg / 360);
}

export function boxOf(rings: Ring[]): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const ring of rings) {
    for (const [x, y] of ring) [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), Math.max(bottom, y)];
  }
  return { left, top, right, bottom };
}

export function areaOf({ left, top, right, bottom }: Box): number {
  return (right - left) * (bottom - top);
}

export function overlaps(a: Box, b: Box): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

export function contains({ left, top, right, bottom }: Box, [x, y]: Point): boolean {
  return x >= left && x <= right && y >= top && y <= bottom;
}

/** Centres a box of the plane in a rectangle of the picture, as large as it fits. */
export function fitted(km: Box, px: Box): Window {
  const scale = Math.min((px.right - px.left) / (km.right - km.left), (px.bottom - px.top) / (km.bottom - km.top));
  return { ...px, scale, shiftX: (px.left + px.right - scale * (km.left + km.right)) / 2, shiftY: (px.top + px.bottom - scale * (km.top + km.bottom)) / 2 };
}

export function toPixels({ scale, shiftX, shiftY }: Window, [x, y]: Point): Point {
  return [x * scale + shiftX, y * scale + shiftY];
}

/** Leaves out the points nearer than finestPx to the last one kept. A speck keeps enough to be seen. */
export function placed(ring: Ring, window: Window, finestPx: number): Ring {
  const kept: Ring = [];
  let [lastX, lastY] = [Infinity, Infinity];
  for (const point of ring) {
    const [x, y] = toPixels(window, point);
    if (Math.abs(x - lastX) + Math.abs(y - lastY) >= finestPx) kept.push(([lastX, lastY] = [x, y]));
  }
  return kept.length > 2 ? kept : [0, 1, 2].map((third: number): Point => toPixels(window, ring[Math.floor((third * ring.length) / 3)] as Point));
}

/** Cuts a ring to a box, after Sutherland and Hodgman. */
export function clipped(ring: Ring, box: Box): Ring {
  const sides: [0 | 1, number, number][] = [[0, box.left, 1], [0, box.right, -1], [1, box.top, 1], [1, box.bottom, -1]];
  return sides.reduce((points: Ring, [axis, edge, sign]: [0 | 1, number, number]): Ring => {
    const depth = (point: Point): number => sign * (point[axis] - edge);
    if (points.every((point: Point): boolean => depth(point) >= 0)) return points;
    const kept: Ring = [];
    let from = points.at(-1) as Point;
    for (const to of points) {
      const share = depth(from) / (depth(from) - depth(to));
      if (depth(from) >= 0 !== depth(to) >= 0) kept.push([from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])]);
      if (depth(to) >= 0) kept.push(to);
      from = to;
    }
    return kept;
  }, ring);
}

export function pathOf(rings: Ring[], isClosed = true): string {
  const round = (value: number): number => Math.round(value * 100) / 100;
  return rings.map((ring: Ring): string => `M${ring.map(([x, y]: Point): string => `${round(x)} ${round(y)}`).join("L")}${isClosed ? "Z" : ""}`).join("");
}

/** Calls visit with each stretch inside the rings of the lines y + slant × x = a multiple of apart. */
export function scan(rings: Ring[], apart: number, slant: number, visit: (level: number, fromX: number, toX: number) => void): void {
  const crossings = new Map<number, number[]>();
  for (const ring of rings) {
    let [fromX, fromY] = ring.at(-1) as Point;
    for (const [toX, toY] of ring) {
      const [from, to] = [(fromY + slant * fromX) / apart, (toY + slant * toX) / apart];
      for (let line = Math.ceil(Math.min(from, to)); line < Math.max(from, to); line++) {
        if (!crossings.has(line)) crossings.set(line, []);
        crossings.get(line)?.push(fromX + ((line - from) / (to - from)) * (toX - fromX));
      }
      [fromX, fromY] = [toX, toY];
    }
  }
  for (const [line, xs] of crossings) {
    xs.sort((a: number, b: number): number => a - b);
    for (let at = 1; at < xs.length; at += 2) visit(line * apart, xs[at - 1] as number, xs[at] as number);
  }
}

/** Hatching as plain lines, which every program that reads SVG draws alike. */
export function hatching(rings: Ring[]): string {
  const lines: Ring[] = [];
  scan(rings, 5, 1, (level: number, fromX: number, toX: number): void => void lines.push([[fromX, level - fromX], [toX, level - toX]]));
  return pathOf(lines, false);
}

/** Dots, to be stroked with round ends. */
export function stippling(rings: Ring[]): string {
  const apart = 5;
  let dots = "";
  scan(rings, apart, 0, (y: number, fromX: number, toX: number): void => {
    const stagger = y % 2 ? apart / 2 : 0;
    for (let x = Math.ceil((fromX - stagger) / apart) * apart + stagger; x < toX; x += apart) dots += `M${x} ${y}h.1`;
  });
  return dots;
}
