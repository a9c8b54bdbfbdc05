// The grid on the screen: cells on a canvas under the map's outlines. It pans and zooms by mouse, touch and keyboard.
import { t } from "../../text.ts";
import { showPlan } from "../chart.ts";
import { newChart, type Chart } from "../echarts.ts";
import { through, type Frame } from "../map/frame.ts";
import { contains, type Point } from "../map/geometry.ts";
import type { Drawing, Figure, Room } from "../spec.ts";
import { Tip } from "../tip.ts";
import { cellsOf, viewport, type Cells } from "./cells.ts";
import { readOut } from "./readout.ts";

/** How soon a moved map is drawn afresh, which fills in its edges. */
const redrawMs = 200;
const arrows: Record<string, Point> = { ArrowLeft: [40, 0], ArrowRight: [-40, 0], ArrowUp: [0, 40], ArrowDown: [0, -40] };
const zoomKeys: Record<string, number> = { "+": 2, "=": 2, "-": 0.5, "0": 0 };

export class GridDrawing implements Drawing {
  private readonly element = Object.assign(document.createElement("div"), { className: "raster" });
  private readonly outlines = Object.assign(document.createElement("div"), { className: "outlines" });
  private readonly canvas = Object.assign(document.createElement("canvas"), { tabIndex: 0, role: "img" });
  private readonly buttons = [this.zoomButton("+", 2), this.zoomButton("−", 0.5), this.zoomButton("⤢", 0)];
  private readonly chart: Chart;
  private readonly tip: Tip;
  private readonly pressed = new Map<number, Point>();
  private shown: { figure: Figure; room: Room; cells: Cells; frame: Frame } | undefined;
  /** The last full drawing, which is slid about while the map moves: without a GPU, drawing takes several frames. */
  private still: HTMLCanvasElement | undefined;
  private nextFrame = 0;
  private nextDrawing = 0;

  constructor(parent: HTMLElement) {
    const { element, canvas } = this;
    const zoom = Object.assign(document.createElement("div"), { className: "zoom" });
    zoom.append(...this.buttons);
    element.append(canvas, this.outlines, zoom);
    parent.append(element);
    this.chart = newChart(this.outlines);
    this.tip = new Tip(element);
    canvas.addEventListener("pointerdown", (event: PointerEvent): void => {
      canvas.setPointerCapture(event.pointerId);
      this.pressed.set(event.pointerId, pixelOf(event));
      this.explain(pixelOf(event));
    });
    canvas.addEventListener("pointermove", (event: PointerEvent): void => this.drag(event));
    canvas.addEventListener("lostpointercapture", ({ pointerId }: PointerEvent): boolean => this.pressed.delete(pointerId));
    canvas.addEventListener("blur", (): void => this.tip.hide());
    canvas.addEventListener("dblclick", (event: MouseEvent): void => this.move(2, pixelOf(event)));
    canvas.addEventListener("keydown", (event: KeyboardEvent): void => this.key(event));
    canvas.addEventListener("wheel", (event: WheelEvent): void => {
      // The wheel scrolls the page until the user has turned to the map.
      if (!event.ctrlKey && document.activeElement !== canvas) return;
      event.preventDefault();
      this.move(2 ** (-Math.sign(event.deltaY) * Math.min(0.5, Math.abs(event.deltaY) / 100)), pixelOf(event));
    }, { passive: false });
  }

  show(figure: Figure, room: Room): void {
    this.canvas.ariaLabel = t("Map. The arrow keys move it; plus and minus zoom.", "地图。方向键平移，加号和减号缩放。");
    const names = [t("Zoom in", "放大"), t("Zoom out", "缩小"), t("Show the whole map", "显示全图")];
    this.buttons.forEach((button: HTMLButtonElement, at: number): string => (button.title = button.ariaLabel = names[at] ?? ""));
    this.tip.hide();
    this.draw(figure, room);
  }

  dispose(): void {
    cancelAnimationFrame(this.nextFrame);
    clearTimeout(this.nextDrawing);
    this.chart.dispose();
  }

  private draw(figure: Figure, room: Room): void {
    const cells = figure.map?.raster && cellsOf(figure.map, figure.map.raster);
    const plan = cells?.plan(figure, room);
    if (!cells || !plan) return;
    this.shown = { figure, room, cells, frame: plan.frame };
    this.still = undefined;
    this.outlines.style.clipPath = "";
    this.element.classList.toggle("zoomed", viewport.camera !== undefined);
    showPlan(this.chart, plan, room.width);
    cells.paint(this.canvas, plan.frame, devicePixelRatio);
  }

  /** Copies the cells with their outlines, and hides the drawn outlines down to the legend. */
  private freeze({ main }: Frame): HTMLCanvasElement {
    const still = Object.assign(document.createElement("canvas"), { width: this.canvas.width, height: this.canvas.height });
    const context = still.getContext("2d") as CanvasRenderingContext2D;
    context.drawImage(this.canvas, 0, 0);
    context.scale(devicePixelRatio, devicePixelRatio);
    context.lineWidth = 0.4;
    for (const patch of main.patches) context.stroke(new Path2D(patch.path));
    this.outlines.style.clipPath = `inset(${main.window.bottom + 1}px 0 0)`;
    return still;
  }

  private slide(): void {
    this.nextFrame = 0;
    if (!this.shown) return;
    const { frame } = this.shown;
    const [was, now] = [frame.main.window, through(frame.home, viewport.camera)];
    const still = (this.still ??= this.freeze(frame));
    const growth = now.scale / was.scale;
    const shift = (from: number, to: number): number => Math.round((to - from * growth) * devicePixelRatio);
    const context = this.canvas.getContext("2d") as CanvasRenderingContext2D;
    context.clearRect(0, 0, still.width, still.height);
    context.drawImage(still, shift(was.shiftX, now.shiftX), shift(was.shiftY, now.shiftY), still.width * growth, still.height * growth);
  }

  private get middle(): Point {
    return [this.canvas.clientWidth / 2, this.canvas.clientHeight / 2];
  }

  private move(factor: number, around: Point = this.middle, byPx: Point = [0, 0]): void {
    if (!this.shown) return;
    viewport.move(this.shown.frame.home, factor, around, byPx);
    this.tip.hide();
    this.nextFrame ||= requestAnimationFrame((): void => this.slide());
    clearTimeout(this.nextDrawing);
    this.nextDrawing = setTimeout((): void => this.shown && this.draw(this.shown.figure, this.shown.room), redrawMs);
  }

  private zoomButton(sign: string, factor: number): HTMLButtonElement {
    const button = Object.assign(document.createElement("button"), { type: "button", textContent: sign });
    button.addEventListener("click", (): void => this.move(factor));
    return button;
  }

  private drag(event: PointerEvent): void {
    const [from, to] = [this.pressed.get(event.pointerId), pixelOf(event)];
    if (!from) return this.explain(to);
    this.pressed.set(event.pointerId, to);
    const other = [...this.pressed.values()].find((pixel: Point): boolean => pixel !== to);
    if (other) return this.move((distance(to, other) + 1) / (distance(from, other) + 1), other);
    if (!viewport.camera) return this.explain(to);
    this.move(1, to, [to[0] - from[0], to[1] - from[1]]);
  }

  private key(event: KeyboardEvent): void {
    const [arrow, factor] = [arrows[event.key], zoomKeys[event.key]];
    if (event.ctrlKey || event.metaKey || event.altKey || (!arrow && factor === undefined)) return;
    event.preventDefault();
    this.move(factor ?? 1, this.middle, arrow);
    this.explain(this.middle);
  }

  private explain(pixel: Point): void {
    if (!this.shown) return;
    const { cells, frame: { home, inset } } = this.shown;
    const isOnInset = inset !== undefined && contains(inset.window, pixel);
    this.tip.show(isOnInset ? "" : readOut(cells, through(home, viewport.camera), ...pixel).join("\n"), ...pixel);
  }
}

function pixelOf({ offsetX, offsetY }: MouseEvent): Point {
  return [offsetX, offsetY];
}

function distance([x1, y1]: Point, [x2, y2]: Point): number {
  return Math.hypot(x1 - x2, y1 - y2);
}
