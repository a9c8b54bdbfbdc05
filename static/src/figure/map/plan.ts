// Lays a map out: one or more panels, and one legend.
import { t } from "../../text.ts";
import { layKeys } from "../legend.ts";
import { textPx } from "../lettering.ts";
import { group, overlay, type Shape } from "../shapes.ts";
import type { Figure, Key, MapLayout, Option, Plan, Room } from "../spec.ts";
import { basemapOf } from "./basemap.ts";
import { extentOf, frameOf, heightFor, type Camera, type Frame, type Patch } from "./frame.ts";
import type { Point } from "./geometry.ts";
import { panelOverlay, panelTitle, regionSeries, type Datum, type Panel } from "./panel.ts";
import { layScale } from "./scale.ts";

export interface MapPlan extends Plan {
  frame: Frame;
}

/** What a grid adds to a map. */
export interface Underlay {
  /** The regions that its cells fill. */
  covered: string[];
  keys: Key[];
  camera: Camera | undefined;
}

const leastPanelPx = 165;
const gapPx = 8;
const titlePx = 18;

function columnsFor(panels: number, widthPx: number): number {
  const most = Math.max(1, Math.min(3, Math.floor(widthPx / leastPanelPx)));
  return Math.ceil(panels / Math.ceil(panels / most));
}

function dataOf(series: Option, underlay?: Underlay): Map<string, Datum> {
  const data = underlay?.covered.map((name: string): Datum => ({ name, value: 0, colour: "none" })) ?? (series["data"] as Datum[]);
  return new Map(data.map((datum: Datum): [string, Datum] => [datum.name, datum]));
}

/** Returns nothing if the boundaries are gone; a newer figure is then on its way. */
export function planMap(figure: Figure, layout: MapLayout, { width, mostHeight, isPrint }: Room, underlay?: Underlay): MapPlan | undefined {
  const basemap = basemapOf(layout);
  if (!basemap) return undefined;
  const allSeries = figure.option?.["series"] as Option[];
  const allData = allSeries.map((series: Option): Map<string, Datum> => dataOf(series, underlay));
  const isLacking = ({ name }: { name: string }): boolean => allData.some((data: Map<string, Datum>): boolean => !data.has(name));
  const keys: Key[] = layout.zero_name ? [{ name: layout.zero_name, colour: "#fff" }] : [];
  const noData: Key = { name: t("No data", "无数据"), shape: "hatch" };
  const others = underlay?.keys ?? [];

  const [count, columns] = [allSeries.length, columnsFor(allSeries.length, width)];
  const [rows, abovePx] = [Math.ceil(count / columns), count > 1 ? titlePx : 0];
  const panelWidth = Math.floor((width - gapPx * (columns - 1)) / columns);
  const hasFreeCell = rows * columns > count;
  const legendWidth = hasFreeCell ? panelWidth : width;
  const legendPx = hasFreeCell ? 0 : layScale(layout.scale, layout.unit, [...keys, noData, ...others], width).height + 4;
  const extent = extentOf(basemap, layout);
  const mostPanelPx = (Math.min(mostHeight, isPrint ? Infinity : figure.height) - legendPx) / rows - abovePx;
  const panelHeight = Math.round(Math.max(80, Math.min(heightFor(extent, panelWidth), mostPanelPx, isPrint ? 720 : Infinity)));
  const frame = frameOf(basemap, layout, extent, panelWidth, panelHeight, isPrint ? 0.25 : 0.8, underlay?.camera);
  const cornerOf = (at: number): Point => [(at % columns) * (panelWidth + gapPx), abovePx + Math.floor(at / columns) * (panelHeight + abovePx)];

  const [series, shapes] = [[] as Option[], [] as Shape[]];
  let unplaced = 0;
  allSeries.forEach((one: Option, at: number): void => {
    const panel: Panel = { layout, frame, data: allData[at] as Map<string, Datum>, labelPx: isPrint ? textPx : panelWidth < 480 ? 10 : 11 };
    const over = panelOverlay(panel);
    series.push(regionSeries(one, panel, `panel ${at}`, cornerOf(at)));
    shapes.push(group([...over.shapes, ...(count > 1 ? panelTitle(String(one["name"]), at) : [])], ...cornerOf(at)));
    unplaced = Math.max(unplaced, over.unplaced);
  });

  if (frame.main.patches.some(({ region }: Patch): boolean => isLacking(region))) keys.push(noData);
  const legend = layScale(layout.scale, layout.unit, [...keys, ...others], legendWidth);
  const panelsPx = rows * (panelHeight + abovePx);
  const [legendX, legendY] = hasFreeCell ? [cornerOf(count)[0], cornerOf(count)[1] + Math.max(0, panelHeight - legend.height) / 2] : [0, panelsPx + 4];
  const legendEnd = Math.max(panelsPx, legendY + legend.height);
  const remark = t(`Labels left out for lack of room: ${unplaced}`, `${unplaced} 个标注因空间不足未显示`);
  const remarks = layKeys(unplaced > 0 ? [{ name: remark, shape: "none" }] : [], width);
  shapes.push(group(legend.shapes, legendX, legendY), group(remarks.shapes, 0, legendEnd));
  return { frame, height: Math.ceil(legendEnd + remarks.height), option: { series: [...series, overlay(shapes)] } };
}
