// Fits a chart with axes to its room: the legend, the labels of rows and steps, and the height.
import { layKeys } from "./legend.ts";
import { linePx, numberText, textPx, widthOf, wrap } from "./lettering.ts";
import { marksOf } from "./marks.ts";
import { group, ink, overlay, text, type Shape } from "./shapes.ts";
import type { Figure, Option, Plan, Room, Row } from "./spec.ts";

interface Axis extends Option {
  type?: string;
  name?: string;
  data?: string[];
  axisLabel?: Option;
}

interface Margins {
  top: number;
  left: number;
  right: number;
  bottom: number;
}

const mostRowLines = 3;
const rowLinePx = 13;
const dayMs = 86_400_000;

function withLabels(axis: Axis, labels: Option, more?: Option): Axis {
  return { ...axis, axisLabel: { ...axis.axisLabel, ...labels }, ...more };
}

function wrapRows(rows: Row[], widthPx: number): string[][] {
  return rows.map(({ label, strong }: Row): string[] => {
    const lines = wrap(label.slice(0, 200), Math.min(260, 0.4 * widthPx), textPx, strong);
    return lines.length > mostRowLines ? [...lines.slice(0, mostRowLines - 1), `${lines[mostRowLines - 1]?.slice(0, -1)}…`] : lines;
  });
}

/** The labels are drawn here, since an axis would make them all anew at each change. */
function rowLabels(rows: Row[], wrapped: string[][], { left, top, bottom }: Margins, heightPx: number): Shape[] {
  const rowPx = (heightPx - top - bottom) / rows.length;
  return rows.map(({ strong }: Row, at: number): Shape =>
    text(wrapped[at]?.join("\n") ?? "", left - 7, top + (at + 0.5) * rowPx, { align: "right", lineHeight: rowLinePx, ...(strong && { fontWeight: "bold", fill: ink }) }));
}

/** Labels every year, or round ones; other steps wrap to their slots. */
function stepAxis(axis: Axis, widthPx: number): Axis {
  const labels = axis.data ?? [];
  const slotPx = (widthPx - 60) / labels.length;
  if (labels.every((label: string): boolean => /^\d{4}$/.test(label))) {
    const stride = [1, 2, 5, 10, 20, 50].find((years: number): boolean => years * slotPx >= 38) ?? 100;
    const isClear = (years: number): boolean => years * slotPx >= 34;
    const interval = (at: number, label: string): boolean => {
      const past = Number(label) % stride;
      return past === 0 || (at === 0 && isClear(stride - past)) || (at === labels.length - 1 && isClear(past));
    };
    return withLabels(axis, { interval }, { axisTick: { ...(axis["axisTick"] as Option), interval } });
  }
  return withLabels(axis, { hideOverlap: true, interval: 0, formatter: (label: string): string => wrap(label, Math.max(52, slotPx - 4)).join("\n") });
}

/** Labels the first days of months, or weeks in a short season. */
function dateAxis(axis: Axis, series: Option[], widthPx: number): Axis {
  let [first, last] = [Infinity, -Infinity];
  for (const one of series) {
    for (const [day] of (one["data"] ?? []) as (number | null)[][]) {
      if (typeof day === "number") [first, last] = [Math.min(first, day), Math.max(last, day)];
    }
  }
  if (!(last >= first)) return axis;
  const apartDays = (last - first) / Math.max(2, Math.floor((widthPx - 60) / 84));
  const byMonths = apartDays > 20;
  const ticks: number[] = [];
  if (byMonths) {
    const months = [1, 2, 3, 6, 12].find((count: number): boolean => count * 31 >= apartDays) ?? 12 * Math.ceil(apartDays / 365);
    const year = new Date(first * dayMs).getUTCFullYear();
    for (let month = 0; Date.UTC(year, month) <= last * dayMs; month += months) ticks.push(Date.UTC(year, month) / dayMs);
  } else {
    for (let day = Math.ceil(first); day <= last; day += Math.max(1, Math.ceil(apartDays))) ticks.push(day);
  }
  const customValues = ticks.filter((day: number): boolean => day >= first);
  const margin = Math.max(0.5, (last - first) / 40);
  const formatter = (day: number): string => dateText(day).slice(0, byMonths ? 7 : 10);
  return withLabels(axis, { customValues, formatter }, { min: first - margin, max: last + margin, axisTick: { show: true, customValues }, splitLine: { show: false } });
}

export function dateText(day: number): string {
  return new Date(day * dayMs).toJSON()?.slice(0, 10) ?? "";
}

function numberAxis(axis: Axis): Axis {
  return axis.type === "value" ? withLabels(axis, { formatter: (value: number): string => numberText(value, 8) }) : axis;
}

export function planPlot(figure: Figure, { width, mostHeight }: Room): Plan {
  const { option = {}, rows } = figure;
  const marks = marksOf(figure);
  const series = (option["series"] as Option[]).map((one: Option): Option => (one["renderItem"] ? { ...one, renderItem: marks[one["renderItem"] as string] } : one));
  const legend = layKeys(figure.keys ?? [], width);
  const legendPx = legend.height && legend.height + 4;
  const grid = { ...(option["grid"] as Margins) };
  grid.top += legendPx;
  let xAxis = numberAxis(option["xAxis"] as Axis);
  let yAxes = [option["yAxis"] as Axis | Axis[]].flat().map(numberAxis);
  let [height, leastHeight] = [Math.min(figure.height, figure.aspect ? width * figure.aspect + 40 : Infinity), 130];

  const wrapped = wrapRows(rows ?? [], width);
  if (rows) {
    const widest = Math.max(0, ...wrapped.flatMap((lines: string[], at: number): number[] => lines.map((line: string): number => widthOf(line, textPx, rows[at]?.strong))));
    const tallest = Math.max(1, ...wrapped.map((lines: string[]): number => lines.length));
    const endsPx = Math.max(0, ...rows.map(({ end = "", strong }: Row): number => widthOf(end, textPx, strong)));
    yAxes = [...yAxes.slice(0, -1), withLabels(yAxes.at(-1) as Axis, { show: false, interval: 0 }, { data: rows.map((_: Row, at: number): string => String(at)) })];
    Object.assign(grid, { left: Math.ceil(widest) + 9, right: Math.max(18, endsPx + 8), bottom: 30 + linePx, outerBoundsMode: "none" });
    const plotPx = width - grid.left - grid.right;
    const name = wrap(xAxis.name ?? "", plotPx + 2 * Math.min(grid.left, grid.right));
    grid.bottom += (name.length - 1) * linePx;
    xAxis = { ...xAxis, name: name.join("\n"), splitNumber: Math.max(2, Math.min(6, Math.floor(plotPx / 60))) };
    leastHeight = grid.bottom + 6 + Math.max(tallest === 1 ? rowLinePx : rowLinePx * tallest + 6, endsPx > 0 ? 26 : 0) * rows.length;
  } else if (xAxis.type === "category") {
    xAxis = stepAxis(xAxis, width);
  } else {
    xAxis = { ...xAxis, name: wrap(xAxis.name ?? "", width - 70).join("\n") };
  }
  if (figure.dated) xAxis = dateAxis(xAxis, series, width);
  height = Math.round(Math.max(leastHeight, Math.min(height, mostHeight - legendPx)) + legendPx);
  return { height, option: { ...option, grid, xAxis, yAxis: yAxes, series: [...series, overlay([group(legend.shapes), group(rowLabels(rows ?? [], wrapped, grid, height))])] } };
}
