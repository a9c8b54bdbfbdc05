// A figure on the screen, with its tooltip and its clicks.
import { t } from "../text.ts";
import { drawPlan, newChart, type Chart } from "./echarts.ts";
import { numberText } from "./lettering.ts";
import { planMap } from "./map/plan.ts";
import { dateText, planPlot } from "./plot.ts";
import { entry, type Drawing, type Figure, type Plan, type Room } from "./spec.ts";
import { Tip } from "./tip.ts";

interface Pointer {
  offsetX: number;
  offsetY: number;
  target?: unknown;
}

/** The datum under the pointer, as ECharts reports it. */
interface Item {
  name: string;
  seriesName?: string;
  value?: unknown;
  event?: Pointer;
}

/** Draws a plan in an element, so that print can scale it. */
export function showPlan(chart: Chart, plan: Plan, width: number): void {
  drawPlan(chart, plan, width);
  chart.getDom().querySelector("svg")?.setAttribute("viewBox", `0 0 ${width} ${plan.height}`);
}

export class ChartDrawing implements Drawing {
  private readonly chart: Chart;
  private readonly tip: Tip;
  private figure: Figure = { height: 0 };
  private pointed: string | undefined;

  constructor(frame: HTMLElement, pick: (name: string) => void) {
    this.chart = newChart(frame.appendChild(document.createElement("div")));
    this.tip = new Tip(frame);
    for (const kind of ["mousemove", "click"] as const) {
      const answer = (pointer: Pointer, item?: Item): void => {
        this.explain(pointer, item);
        if (kind === "click" && this.pointed !== undefined) pick(this.pointed);
      };
      // A category is pointed at anywhere in its row or column; a region or a point only on itself.
      this.chart.getZr().on(kind, (pointer: Pointer): void => {
        if (this.hasCategories || !pointer.target) answer(pointer);
      });
      this.chart.on(kind, (item: Item): void => {
        if (!this.hasCategories && item.event) answer(item.event, item);
      });
    }
  }

  private get hasCategories(): boolean {
    return this.figure.tips !== undefined && !this.figure.map;
  }

  show(figure: Figure, room: Room): void {
    this.figure = figure;
    const plan = figure.map ? planMap(figure, figure.map, room) : planPlot(figure, room);
    if (plan) showPlan(this.chart, plan, room.width);
    this.tip.update(this.pointed === undefined ? "" : this.tipOf(this.pointed));
  }

  dispose(): void {
    this.chart.dispose();
  }

  private explain({ offsetX: x, offsetY: y }: Pointer, item?: Item): void {
    if (this.figure.map) this.pointed = item?.name || undefined;
    else this.pointed = this.hasCategories ? this.categoryAt(x, y) : undefined;
    this.tip.show(this.pointed === undefined ? this.pointTip(item) : this.tipOf(this.pointed), x, y);
  }

  private categoryAt(x: number, y: number): string | undefined {
    const { rows, option } = this.figure;
    if (!rows && !this.chart.containPixel("grid", [x, y])) return undefined;
    const { data } = (option?.[rows ? "yAxis" : "xAxis"] ?? {}) as { data?: string[] };
    return data?.[rows ? this.chart.convertFromPixel({ yAxisIndex: 0 }, y) : this.chart.convertFromPixel({ xAxisIndex: 0 }, x)];
  }

  private tipOf(name: string): string {
    const { tips, map } = this.figure;
    return entry(tips, name) ?? (map ? `${entry(map.labels, name) ?? name.slice(0, 80)}\n${t("No data", "无数据")}` : "");
  }

  private pointTip(item?: Item): string {
    const { figure } = this;
    if (figure.map || !Array.isArray(item?.value)) return "";
    const [x = NaN, y = NaN] = item.value as number[];
    const first = figure.dated ? dateText(x) : numberText(x, 4);
    return `${item.seriesName ?? ""}\n${figure.rows ? first : `${first}, ${numberText(y, 4)}`}`.trim();
  }
}
