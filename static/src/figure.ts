// <cropn2o-chart data-key="ID HASH"> draws the figure that Go has set under that ID.
import { echartsDrawer } from "./echarts.ts";
import { gridDrawer } from "./grid/drawer.ts";

/** Go's chart.Spec, with the figure's texts. */
export interface Figure {
  option?: Record<string, unknown>;
  tips?: Record<string, string>;
  height: number;
  aspect?: number;
  drawer?: string;
  data?: unknown;
  title: string;
  subtitle: string;
  source: string;
}

export interface Drawing {
  /** Called for each new figure, and after each change of size. */
  show(figure: Figure, width: number, height: number): void;
  dispose(): void;
}

export interface Drawer {
  mount(element: HTMLElement, pick: (name: string) => void): Drawing;
  /** Returns the plot alone as an <svg> element's markup; downloads add title and source. */
  toSVG(figure: Figure, width: number, height: number): string;
}

const drawers: Record<string, Drawer> = { echarts: echartsDrawer, grid: gridDrawer };
const figures = new Map<string, Figure>();

export function setFigure(id: string, figure: Figure): void {
  figures.set(id, figure);
}

export function figureOf(id: string): Figure | undefined {
  return figures.get(id);
}

export function drawerOf(figure: Figure): Drawer {
  return drawers[figure.drawer ?? "echarts"] ?? echartsDrawer;
}

class ChartElement extends HTMLElement {
  /** The name last clicked; Vugu reads it as it would a field's. */
  value = "";
  private readonly plot = document.createElement("div");
  private readonly resizes = new ResizeObserver(([entry]: ResizeObserverEntry[]): void => {
    this.width = Math.floor(entry?.contentRect.width ?? 0);
    this.draw();
  });
  private readonly sightings = new IntersectionObserver((entries: IntersectionObserverEntry[]): void => {
    this.isInSight = (entries.at(-1)?.intersectionRatio ?? 0) > 0;
  });
  isInSight = true;
  /** Kept, since asking for it lays the whole page out again. */
  private width = 0;
  private drawing: Drawing | undefined;
  private drawer: Drawer | undefined;
  private drawn = "";

  connectedCallback(): void {
    this.resizes.observe(this);
    this.sightings.observe(this);
  }

  disconnectedCallback(): void {
    this.resizes.disconnect();
    this.sightings.disconnect();
    this.drawing?.dispose();
    this.drawing = this.drawer = undefined;
    this.drawn = "";
  }

  draw(): void {
    const key = this.dataset["key"] ?? "";
    const figure = figures.get(key.split(" ")[0] ?? "");
    const width = (this.width ||= this.clientWidth);
    if (!figure || !this.isConnected || width === 0 || this.drawn === `${key} ${width}`) return;
    this.drawn = `${key} ${width}`;
    const height = Math.round(Math.min(figure.height, figure.aspect ? width * figure.aspect + 40 : Infinity));
    this.plot.style.height = `${height}px`;
    if (this.plot.parentNode !== this) this.append(this.plot);
    if (this.drawer !== drawerOf(figure)) {
      this.drawing?.dispose();
      this.drawer = drawerOf(figure);
      this.drawing = this.drawer.mount(this.plot, (name: string): void => {
        this.value = name;
        // Later, since the page's answer redraws the chart, which ECharts forbids inside its own event.
        setTimeout((): void => void this.dispatchEvent(new Event("change")));
      });
    }
    this.drawing?.show(figure, width, height);
  }
}

customElements.define("cropn2o-chart", ChartElement);

/** Draws the charts whose figure has changed: those in sight now, and the others just after they are painted. */
export function drawCharts(): void {
  for (const chart of document.querySelectorAll<ChartElement>("cropn2o-chart")) {
    if (chart.isInSight) chart.draw();
    else requestAnimationFrame((): void => void setTimeout((): void => chart.draw()));
  }
}
