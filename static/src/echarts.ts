// The parts of ECharts that the page uses, and the options that every chart shares.
import { BarChart, CustomChart, LineChart, MapChart, ScatterChart } from "echarts/charts";
import { GraphicComponent, GridComponent, LegendPlainComponent, MarkLineComponent, TooltipComponent, VisualMapContinuousComponent } from "echarts/components";
import * as echarts from "echarts/core";
import { SVGRenderer } from "echarts/renderers";
import { isStored, output } from "./blobs.ts";
import type { Drawer, Drawing, Figure } from "./figure.ts";

echarts.use([BarChart, CustomChart, LineChart, MapChart, ScatterChart, GraphicComponent, GridComponent, LegendPlainComponent, MarkLineComponent, TooltipComponent, VisualMapContinuousComponent, SVGRenderer]);

export const fontFamily = "-apple-system, 'Segoe UI', Roboto, 'Liberation Sans', Arial, 'PingFang SC', 'Microsoft YaHei', 'Noto Sans CJK SC', sans-serif";
const quiet = { color: "#586665" };
const axis = { axisLabel: quiet, nameTextStyle: quiet, axisLine: { lineStyle: { color: "#aab4b4" } }, splitLine: { lineStyle: { color: "#e8ecec" } } };
const theme = { textStyle: { fontFamily }, valueAxis: axis, logAxis: axis, categoryAxis: axis, legend: { textStyle: quiet }, visualMap: { textStyle: quiet, itemWidth: 12, itemHeight: 120 } };

type RenderItem = Parameters<typeof echarts.registerCustomSeries>[1];
type Datum = Parameters<RenderItem>[0];
type Plot = Parameters<RenderItem>[1];

/** Returns the two ends of a datum [category, lower, upper], and the width of its category. */
function ends(params: Datum, api: Plot): { x1: number; y1: number; x2: number; y2: number; slot: number } {
  const horizontal = params.itemPayload["horizontal"] === true;
  const at = (limit: number): number[] => api.coord(horizontal ? [api.value(limit), api.value(0)] : [api.value(0), api.value(limit)]);
  const [[x1 = 0, y1 = 0], [x2 = 0, y2 = 0]] = [at(1), at(2)];
  return { x1, y1, x2, y2, slot: (api.size?.([1, 1]) as number[] | undefined)?.[0] ?? 0 };
}

echarts.registerCustomSeries("whisker", (params: Datum, api: Plot): ReturnType<RenderItem> => {
  const { x1, y1, x2, y2 } = ends(params, api);
  const [dx, dy] = params.itemPayload["horizontal"] === true ? [0, 2.5] : [3, 0];
  const points = [[x1 - dx, y1 - dy], [x1 + dx, y1 + dy], [x1, y1], [x2, y2], [x2 - dx, y2 - dy], [x2 + dx, y2 + dy]];
  return { type: "polyline", shape: { points }, style: { stroke: "#22302f", fill: "none", lineWidth: 1 } };
});

echarts.registerCustomSeries("band", (params: Datum, api: Plot): ReturnType<RenderItem> => {
  const { x1, y1, y2, slot } = ends(params, api);
  return { type: "rect", shape: { x: x1 - slot / 2, y: y2, width: slot + 0.5, height: y1 - y2 }, style: { fill: api.visual("color") as string } };
});

function registerMaps(figure: Figure): void {
  const series = (figure.option?.["series"] ?? []) as { map?: string }[];
  for (const { map } of series) {
    if (!map || echarts.getMap(map)) continue;
    if (map === "china") echarts.registerMap(map, CHINA_GEOJSON);
    else if (isStored(map)) echarts.registerMap(map, new TextDecoder().decode(output(map)));
  }
}

interface Pointed {
  name: string;
}

/** Builds the tooltip from text nodes: ECharts does not escape what a formatter returns as a string. */
function tooltip(figure: Figure, byAxis: boolean): object {
  const shared = { confine: true, transitionDuration: 0, trigger: byAxis ? "axis" : "item", axisPointer: { type: "shadow" } };
  if (!figure.tips) return { ...shared, trigger: "item", formatter: null };
  const tips = new Map(Object.entries(figure.tips));
  return { ...shared, formatter: (pointed: Pointed | Pointed[]): HTMLElement => {
    const name = (Array.isArray(pointed) ? pointed[0] : pointed)?.name ?? "";
    const box = document.createElement("div");
    box.className = "tip";
    box.textContent = tips.get(name) ?? name;
    return box;
  } };
}

function optionOf(figure: Figure): echarts.EChartsCoreOption {
  registerMaps(figure);
  return { animation: false, tooltip: tooltip(figure, "xAxis" in (figure.option ?? {})), ...figure.option };
}

/** Everything but the tooltip, whose making lays the whole page out again. */
const replaced = ["series", "xAxis", "yAxis", "grid", "legend", "visualMap", "graphic"];

function mount(element: HTMLElement, pick: (name: string) => void): Drawing {
  const chart = echarts.init(element, theme, { renderer: "svg", width: 1, height: 1 });
  chart.on("click", ({ name }: Pointed): void => pick(name));
  return {
    show: (figure: Figure, width: number, height: number): void => {
      if (chart.getWidth() !== width || chart.getHeight() !== height) chart.resize({ width, height });
      chart.setOption(optionOf(figure), { replaceMerge: replaced });
      element.querySelector("svg")?.setAttribute("viewBox", `0 0 ${width} ${height}`); // so that print can scale it
    },
    dispose: (): void => chart.dispose(),
  };
}

function toSVG(figure: Figure, width: number, height: number): string {
  const chart = echarts.init(null, theme, { renderer: "svg", ssr: true, width, height });
  chart.setOption(optionOf(figure));
  const svg = chart.renderToSVGString();
  chart.dispose();
  return svg;
}

export const echartsDrawer: Drawer = { mount, toSVG };
