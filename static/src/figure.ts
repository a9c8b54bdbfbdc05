// <cropn2o-chart data-key="ID HASH"> draws the figure that Go has set under that ID.
import { ChartDrawing } from "./figure/chart.ts";
import { GridDrawing } from "./figure/grid/drawing.ts";
import { Preview } from "./figure/picture.ts";
import type { Drawing, Figure } from "./figure/spec.ts";

export type { Figure };

type Kind = new (parent: HTMLElement, pick: (name: string) => void) => Drawing;

const figures = new Map<string, Figure>();

export function setFigure(id: string, figure: Figure): void {
  figures.set(id, figure);
}

export function figureOf(id: string): Figure | undefined {
  return figures.get(id);
}

function kindOf({ print, map }: Figure): Kind {
  if (print) return Preview;
  return map?.raster ? GridDrawing : ChartDrawing;
}

class ChartElement extends HTMLElement {
  /** The name last clicked; Vugu reads it as it would a field's. */
  value = "";
  private readonly resizes = new ResizeObserver(([entry]: ResizeObserverEntry[]): void => {
    const width = Math.floor(entry?.contentRect.width ?? 0);
    if (width === this.width) return;
    this.width = width;
    requestAnimationFrame((): void => this.draw()); // not now, since drawing changes the height that is being observed
  });
  private readonly sightings = new IntersectionObserver((entries: IntersectionObserverEntry[]): void => {
    this.isInSight = (entries.at(-1)?.intersectionRatio ?? 0) > 0;
  });
  isInSight = true;
  /** Kept, since asking for it lays the whole page out again. */
  private width = 0;
  private drawing: Drawing | undefined;
  private drawn = "";

  connectedCallback(): void {
    this.resizes.observe(this);
    this.sightings.observe(this);
  }

  disconnectedCallback(): void {
    this.resizes.disconnect();
    this.sightings.disconnect();
    this.clear();
  }

  private clear(): void {
    this.drawing?.dispose();
    this.replaceChildren();
    this.drawing = undefined;
    this.drawn = "";
  }

  /** An embedded figure gets what its texts and controls leave of the frame. */
  private mostHeight(): number {
    const app = this.closest<HTMLElement>(".embedded");
    if (!app) return Infinity;
    const tablePx = app.querySelector<HTMLElement>("figure > :has(table)")?.offsetHeight ?? 0;
    return innerHeight - (app.offsetHeight - this.offsetHeight - tablePx) - 2;
  }

  draw(): void {
    const key = this.dataset["key"] ?? "";
    const figure = figures.get(key.split(" ")[0] ?? "");
    if (!figure || !this.isConnected) return;
    const room = { width: (this.width ||= this.clientWidth), mostHeight: this.mostHeight(), isPrint: false };
    const state = `${key} ${room.width} ${room.mostHeight}`;
    if (room.width === 0 || this.drawn === state) return;
    const Kind = kindOf(figure);
    if (!(this.drawing instanceof Kind)) {
      this.clear();
      this.drawing = new Kind(this.appendChild(document.createElement("div")), (name: string): void => {
        this.value = name;
        // Later, since the page's answer redraws the chart, which ECharts forbids inside its own event.
        setTimeout((): void => void this.dispatchEvent(new Event("change")));
      });
    }
    this.drawn = state;
    this.drawing.show(figure, room);
  }
}

customElements.define("cropn2o-chart", ChartElement);

/** Vugu can only set the dialog's attribute, which leaves the page behind it in reach. */
function makeDialogModal(): void {
  const dialog = document.querySelector<HTMLDialogElement>("dialog#export:not(:modal)");
  if (!dialog) return;
  const opener = `${dialog.closest("figure")?.id}-export`;
  dialog.open = false;
  dialog.showModal();
  dialog.addEventListener("close", (): void => document.getElementById("export-close")?.click(), { once: true });
  dialog.querySelector("#export-close")?.addEventListener("click", (): void => void setTimeout((): void => document.getElementById(opener)?.focus({ preventScroll: true })), { once: true });
}

/** Draws the charts whose figure has changed: those in sight now, and the others just after they are painted. */
export function drawCharts(): void {
  makeDialogModal();
  for (const chart of document.querySelectorAll<ChartElement>("cropn2o-chart")) {
    if (chart.isInSight) chart.draw();
    else requestAnimationFrame((): void => void setTimeout((): void => chart.draw()));
  }
}

addEventListener("resize", (): void => {
  if (document.querySelector(".embedded")) drawCharts();
});
