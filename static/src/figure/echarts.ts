// The parts of ECharts that the page uses, and the options that every chart shares.
import { BarChart, CustomChart, LineChart, ScatterChart } from "echarts/charts";
import { GridSimpleComponent } from "echarts/components";
import * as echarts from "echarts/core";
import { SVGRenderer } from "echarts/renderers";
import { fontFamily, textPx } from "./lettering.ts";
import { quiet } from "./shapes.ts";
import type { Plan } from "./spec.ts";
import { Traces } from "./unchanged.ts";

echarts.use([BarChart, CustomChart, LineChart, ScatterChart, GridSimpleComponent, SVGRenderer]);

export type Chart = echarts.EChartsType;

// Left to itself, ECharts takes the width of 国 for a line's height, which is too little where no font has it.
const lettering = { color: quiet, fontSize: textPx, lineHeight: textPx };
const rule = { lineStyle: { color: "#8d9898" } };
const axis = { axisLabel: lettering, nameTextStyle: lettering, axisLine: rule, axisTick: rule, splitLine: { lineStyle: { color: "#e5e9e9" } } };
const still = { emphasis: { disabled: true } };
const theme = { textStyle: { fontFamily }, valueAxis: axis, categoryAxis: axis, bar: still, line: still };

const traces = new WeakMap<Chart, Traces>();

export function newChart(element: HTMLElement): Chart {
  const chart = echarts.init(element, theme, { renderer: "svg", width: 1, height: 1 });
  traces.set(chart, new Traces());
  return chart;
}

/** ECharts keeps the elements that the new plan shares with the last, so a change of period repaints little. */
export function drawPlan(chart: Chart, { option, height }: Plan, width: number): void {
  if (chart.getWidth() !== width || chart.getHeight() !== height) {
    chart.clear(); // or the old plan would be drawn at the new size
    traces.get(chart)?.forget();
    chart.resize({ width, height });
  }
  chart.setOption({ animation: false, ...(traces.get(chart)?.reduce(option) ?? option) }, { notMerge: true });
}

/** Returns the plan's SVG elements, without the root and without what serves the pointer. */
export function markupOf(plan: Plan, width: number): string {
  const chart = echarts.init(null, theme, { renderer: "svg", ssr: true, width, height: plan.height });
  drawPlan(chart, plan, width);
  const parsed = new DOMParser().parseFromString(chart.renderToSVGString().replaceAll(/[^\t\n\r -\uFFFD]/g, ""), "image/svg+xml").documentElement;
  chart.dispose();
  parsed.querySelector("style")?.remove();
  for (const element of parsed.querySelectorAll("*")) {
    for (const name of element.getAttributeNames()) {
      if (name === "class" || name.startsWith("ecmeta")) element.removeAttribute(name);
    }
    // Drawing programs ignore a baseline's name, and would set the text too high.
    if (element.getAttribute("dominant-baseline") === "central") {
      element.removeAttribute("dominant-baseline");
      element.setAttribute("y", String(Number(element.getAttribute("y")) + 0.35 * textPx));
    }
  }
  return parsed.innerHTML.replaceAll(' xmlns="http://www.w3.org/2000/svg"', "");
}
