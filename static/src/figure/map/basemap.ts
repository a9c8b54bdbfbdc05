// Reads boundaries and projects them.
import { isStored, output } from "../../blobs.ts";
import { entry, type Outlines } from "../spec.ts";
import type { Box } from "../shapes.ts";
import { dashes, insetCorners, islands, southOfHainan } from "./china.ts";
import { albers, areaOf, boxOf, wrapped, type Point, type Ring } from "./geometry.ts";

/** A region's outline in km. A zone holds the rings of all its provinces. */
export interface Region {
  name: string;
  rings: Ring[];
  box: Box;
  isGroup: boolean;
}

export interface Basemap {
  key: string;
  /** The largest first, so that an enclave is drawn over what surrounds it. */
  regions: Region[];
  lines: Ring[];
  islands: Point[];
  box: Box;
  /** For a map of all China: what the inset of the South China Sea shows. */
  sea?: Box;
}

interface Feature {
  properties: { name: string };
  geometry: { type: string; coordinates: unknown[]; encodeOffsets?: unknown[] };
}

/** Unpacks a ring of ECharts' map, whose characters are zigzag steps of 1/1024°. */
function unpacked(packed: string, [x = 0, y = 0]: number[]): number[][] {
  const step = (at: number): number => ((packed.charCodeAt(at) - 64) >> 1) ^ -((packed.charCodeAt(at) - 64) & 1);
  return Array.from({ length: packed.length / 2 }, (_: unknown, at: number): number[] => [(x += step(2 * at)) / 1024, (y += step(2 * at + 1)) / 1024]);
}

function pathsOf({ type, coordinates, encodeOffsets }: Feature["geometry"]): number[][][] {
  const depth = type === "MultiPolygon" ? 1 : 0;
  const [paths, offsets] = [coordinates.flat(depth), encodeOffsets?.flat(depth) as number[][] | undefined];
  return paths.map((path: unknown, at: number): number[][] => (offsets ? unpacked(path as string, offsets[at] ?? []) : (path as number[][])));
}

/** An edge that is straight in longitude and latitude curves on the plane, so a long one gets points in between. */
function densified(path: number[][]): number[][] {
  return path.flatMap(([lon = 0, lat = 0]: number[], at: number): number[][] => {
    const [nextLon = lon, nextLat = lat] = path[at + 1] ?? [];
    const [east, north] = [Math.abs(nextLon - lon) < 359 ? wrapped(nextLon - lon) : nextLon - lon, nextLat - lat];
    const steps = Math.max(1, Math.ceil(Math.max(Math.abs(east), Math.abs(north)) / 0.25));
    return steps === 1 ? [[lon, lat]] : Array.from({ length: steps }, (_: unknown, step: number): number[] => [lon + (east * step) / steps, lat + (north * step) / steps]);
  });
}

function read(geoJSON: string, outlines: Outlines, key: string): Basemap {
  const project = albers(outlines.albers);
  const projected = (path: number[][]): Ring => densified(path).map(project);
  const [byName, lines] = [new Map<string, Ring[]>(), [] as Ring[]];
  for (const { properties, geometry } of (JSON.parse(geoJSON) as { features: Feature[] }).features) {
    const own = entry(outlines.names, properties.name) ?? properties.name;
    const [name, paths] = [entry(outlines.groups, own) ?? own, pathsOf(geometry).map(projected)];
    if (geometry.type === "MultiLineString") lines.push(...paths);
    else byName.set(name, [...(byName.get(name) ?? []), ...paths]);
  }
  const groups = Object.values(outlines.groups ?? {});
  const regions = Array.from(byName, ([name, rings]: [string, Ring[]]): Region => ({ name, rings, box: boxOf(rings), isGroup: groups.includes(name) }));
  regions.sort((a: Region, b: Region): number => areaOf(b.box) - areaOf(a.box));
  const box = boxOf([...byName.values()].flat());
  const isAllChina = outlines.albers.join() === "105,25,47" && box.right - box.left > 4500;
  if (!isAllChina) return { key, regions, lines, islands: [], box };
  // Users' own boundaries that reach into the sea need nothing added.
  const bottom = project(southOfHainan)[1];
  const hasSea = lines.length > 0 || box.bottom > bottom + 500;
  return {
    key, regions, lines: hasSea ? lines : dashes.map(projected), islands: hasSea ? [] : islands.map(project),
    box: { ...box, bottom }, sea: boxOf([insetCorners.map(project)]),
  };
}

/** Keeps the few latest results of something slow. */
export class Recent<T> {
  private readonly values = new Map<string, T>();

  get(key: string, make: () => T): T {
    const value = this.values.get(key) ?? make();
    this.values.delete(key);
    this.values.set(key, value);
    if (this.values.size > 8) this.values.delete(this.values.keys().next().value as string);
    return value;
  }
}

const basemaps = new Recent<Basemap | undefined>();

/** Returns nothing for boundaries that newer ones have pushed out of the store. */
export function basemapOf(outlines: Outlines): Basemap | undefined {
  const { source, groups } = outlines;
  const key = source + JSON.stringify(groups ?? {});
  return basemaps.get(key, (): Basemap | undefined => {
    if (source === "china") return read(CHINA_GEOJSON, outlines, key);
    return isStored(source) ? read(new TextDecoder().decode(output(source)), outlines, key) : undefined;
  });
}
