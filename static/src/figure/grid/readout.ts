// What the map says of the place under the pointer.
import { t } from "../../text.ts";
import { numberText } from "../lettering.ts";
import type { Window } from "../map/geometry.ts";
import { entry } from "../spec.ts";
import type { Cells } from "./cells.ts";
import type { Station } from "./raster.ts";

const stationReachPx = 6;

function degrees(value: number, positive: string, negative: string): string {
  return `${Math.abs(value).toFixed(2)}° ${value < 0 ? negative : positive}`;
}

/** Returns plain lines of text for a pixel; none off the map. */
export function readOut({ raster, spec, layout }: Cells, window: Window, xPx: number, yPx: number): string[] {
  const { scale, shiftX, shiftY } = raster.inCells(window);
  const [x, y] = [(xPx - shiftX) / scale, (yPx - shiftY) / scale];
  const index = raster.indexAt(x, y);
  const lines: string[] = [];
  if (index !== undefined) {
    const at = (name: string): number => raster.array(name)[index] ?? NaN;
    const region = raster.header.regions[at("region")] ?? "";
    lines.push(entry(layout.labels, region) ?? region.slice(0, 80), `${degrees(at("lat"), "N", "S")}, ${degrees(at("lon"), "E", "W")}`);
    for (const layer of spec.layers) {
      const value = raster.values(layer)(index);
      if (!Number.isNaN(value)) lines.push(`${layer.label}${t(": ", "：")}${numberText(value)} ${layer.unit}`);
    }
    if (at("station_km") >= 0) lines.push(`${t("Nearest station: ", "最近站点：")}${numberText(at("station_km"))} km`);
  }
  const station = raster.header.stations.find((s: Station): boolean => Math.hypot(s.x - x, s.y - y) * scale < stationReachPx);
  if (station && spec.show_stations) lines.push(`${t("Station", "站点")} ${station.name.slice(0, 80)}${t(": ", "：")}${numberText(station.precipitation_mm)} mm`);
  return lines;
}
