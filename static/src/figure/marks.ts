// The marks that Go's options name in renderItem. Their data are a category and two values.
import type { registerCustomSeries } from "echarts/core";
import { ink, quiet, stroke, text, group, type Shape } from "./shapes.ts";
import type { Figure } from "./spec.ts";

type RenderItem = Parameters<typeof registerCustomSeries>[1];
type Datum = Parameters<RenderItem>[0];
type Plot = Parameters<RenderItem>[1];
type Mark = (datum: Datum, plot: Plot) => Shape;

function place(datum: Datum, plot: Plot, dimension: number): [number, number] {
  const [category, value] = [plot.value(0), plot.value(dimension)];
  return plot.coord(datum.itemPayload["horizontal"] === true ? [value, category] : [category, value]) as [number, number];
}

function line(points: number[][], style: Shape): Shape {
  return { type: "polyline", shape: { points }, style: { fill: "none", ...style } };
}

function whisker(datum: Datum, plot: Plot): Shape {
  const [[x1, y1], [x2, y2]] = [place(datum, plot, 1), place(datum, plot, 2)];
  const [dx, dy] = datum.itemPayload["horizontal"] === true ? [0, 2.5] : [3, 0];
  return line([[x1 - dx, y1 - dy], [x1 + dx, y1 + dy], [x1, y1], [x2, y2], [x2 - dx, y2 - dy], [x2 + dx, y2 + dy]], { stroke: ink, lineWidth: 1 });
}

/** Joins a waterfall's bar to the next. */
function link(datum: Datum, plot: Plot): Shape {
  const [x, y] = place(datum, plot, 1);
  const rowPx = (plot.size?.([1, 1]) as number[] | undefined)?.[1] ?? 0;
  return line([[x, y - 0.32 * rowPx], [x, y + 1.32 * rowPx]], { stroke: quiet, lineWidth: 0.7 });
}

/** A labelled line across the plot; its datum is x, 0 and the label. */
function guide(datum: Datum, plot: Plot): Shape {
  const [x, bottom] = place(datum, plot, 1);
  const { y: top } = datum.coordSys as unknown as { y: number };
  return group([stroke(`M${x} ${bottom}V${top}`, ink, 1, { lineDash: [4, 2] }), text(String(plot.value(2)), x, top - 9, { align: "center", fill: ink })]);
}

export function marksOf({ rows }: Figure): Record<string, Mark> {
  const end = (datum: Datum, plot: Plot): Shape => {
    const [[x, y], row] = [place(datum, plot, 1), rows?.[Number(plot.value(0))]];
    const isOverWhisker = plot.value(2) !== plot.value(1);
    return text(row?.end ?? "", x + 5, isOverWhisker ? y - 10 : y, { fill: ink, fontWeight: row?.strong ? "bold" : "normal" });
  };
  return { whisker, link, guide, end };
}
