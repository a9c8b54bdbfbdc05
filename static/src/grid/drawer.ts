// The grid's map: a canvas that pans and zooms by mouse, touch and keyboard.
import { isStored } from "../blobs.ts";
import type { Drawer, Drawing, Figure } from "../figure.ts";
import { t } from "../text.ts";
import { Raster, type RasterSpec } from "./raster.ts";
import { readOut } from "./readout.ts";
import { mapSize, Scene } from "./scene.ts";
import { Viewport, type Placement, type Size } from "./viewport.ts";

interface Pixel {
  x: number;
  y: number;
}

/** The page has one grid at a time. Its view outlasts a change of layer, period or tab. */
let scene: Scene | undefined;
let viewport = new Viewport(1, 1);

function sceneOf(figure: Figure): Scene | undefined {
  const spec = figure.data as RasterSpec;
  // A grid that newer ones have pushed out of the store is about to be replaced.
  if (spec === scene?.spec || (spec.blob !== scene?.spec.blob && !isStored(spec.blob))) return scene;
  scene = new Scene(spec.blob === scene?.spec.blob ? scene.raster : new Raster(spec.blob), spec);
  const { columns, rows } = scene.raster.header;
  if (columns !== viewport.columns || rows !== viewport.rows) viewport = new Viewport(columns, rows);
  return scene;
}

/** How soon a moved map is painted afresh, which fills in its edges. */
const repaintMs = 200;
const arrows: Record<string, [number, number]> = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };
const zoomKeys: Record<string, number> = { "+": 2, "=": 2, "-": 0.5, "0": 0 };

class GridMap implements Drawing {
  private readonly element: HTMLElement;
  private readonly frame = Object.assign(document.createElement("div"), { className: "raster" });
  private readonly canvas = Object.assign(document.createElement("canvas"), { tabIndex: 0, role: "img" });
  private readonly tip = Object.assign(document.createElement("div"), { className: "tip", hidden: true, role: "status" });
  private readonly buttons = [this.zoomButton("+", 2), this.zoomButton("−", 0.5), this.zoomButton("⤢", 0)];
  private readonly pressed = new Map<number, Pixel>();
  /** The last full painting, which is slid about while the map moves: without a GPU, painting takes two frames. */
  private readonly still = document.createElement("canvas");
  private stillPlacement: Placement = { scale: 1, left: 0, top: 0 };
  private nextFrame = 0;
  private nextPaint = 0;

  constructor(element: HTMLElement) {
    this.element = element;
    const zoom = Object.assign(document.createElement("div"), { className: "zoom" });
    zoom.append(...this.buttons);
    this.frame.append(this.canvas, zoom, this.tip);
    element.append(this.frame);
    const { canvas } = this;
    canvas.addEventListener("pointerdown", (event: PointerEvent): void => {
      canvas.setPointerCapture(event.pointerId);
      this.pressed.set(event.pointerId, pixelOf(event));
      this.explain(pixelOf(event));
    });
    canvas.addEventListener("pointermove", (event: PointerEvent): void => this.move(event));
    canvas.addEventListener("lostpointercapture", ({ pointerId }: PointerEvent): boolean => this.pressed.delete(pointerId));
    canvas.addEventListener("pointerleave", ({ pointerType }: PointerEvent): boolean => (this.tip.hidden ||= pointerType === "mouse"));
    canvas.addEventListener("blur", (): boolean => (this.tip.hidden = true));
    canvas.addEventListener("dblclick", (event: MouseEvent): void => this.zoom(2, pixelOf(event)));
    canvas.addEventListener("keydown", (event: KeyboardEvent): void => this.key(event));
    canvas.addEventListener("wheel", (event: WheelEvent): void => {
      // The wheel scrolls the page until the user has turned to the map.
      if (!event.ctrlKey && document.activeElement !== canvas) return;
      event.preventDefault();
      this.zoom(2 ** (-Math.sign(event.deltaY) * Math.min(0.5, Math.abs(event.deltaY) / 100)), pixelOf(event));
    }, { passive: false });
  }

  show(figure: Figure): void {
    sceneOf(figure);
    this.canvas.ariaLabel = t("Map. The arrow keys move it; plus and minus zoom.", "地图。方向键平移，加号和减号缩放。");
    const names = [t("Zoom in", "放大"), t("Zoom out", "缩小"), t("Show the whole map", "显示全图")];
    this.buttons.forEach((button: HTMLButtonElement, at: number): string => (button.title = button.ariaLabel = names[at] ?? ""));
    this.tip.hidden = true;
    this.paint();
  }

  dispose(): void {
    cancelAnimationFrame(this.nextFrame);
    clearTimeout(this.nextPaint);
    this.frame.remove();
  }

  private get size(): Size {
    return { width: this.element.clientWidth, height: this.element.clientHeight };
  }

  private paint(): void {
    this.nextPaint = 0;
    const { canvas, still, size } = this;
    if (!scene || size.width === 0) return;
    this.frame.classList.toggle("zoomed", viewport.zoom > 1);
    scene.paint(still, size, devicePixelRatio, viewport);
    this.stillPlacement = viewport.place(mapSize(size));
    Object.assign(canvas, { width: still.width, height: still.height }).getContext("2d")?.drawImage(still, 0, 0);
  }

  private slide(): void {
    this.nextFrame = 0;
    const [was, now] = [this.stillPlacement, viewport.place(mapSize(this.size))];
    const [growth, width, height] = [now.scale / was.scale, this.still.width, Math.floor(mapSize(this.size).height * devicePixelRatio)];
    const shift = (from: number, to: number): number => Math.round((to - from * growth) * devicePixelRatio);
    const context = this.canvas.getContext("2d") as CanvasRenderingContext2D;
    context.save();
    context.beginPath();
    context.rect(0, 0, width, height);
    context.clip();
    context.clearRect(0, 0, width, height);
    context.drawImage(this.still, 0, 0, width, height, shift(was.left, now.left), shift(was.top, now.top), width * growth, height * growth);
    context.restore();
  }

  private moved(): void {
    this.tip.hidden = true;
    this.nextFrame ||= requestAnimationFrame((): void => this.slide());
    this.nextPaint ||= setTimeout((): void => this.paint(), repaintMs);
  }

  private zoomButton(sign: string, factor: number): HTMLButtonElement {
    const button = Object.assign(document.createElement("button"), { type: "button", textContent: sign });
    button.addEventListener("click", (): void => this.zoom(factor));
    return button;
  }

  private zoom(factor: number, around?: Pixel): void {
    viewport.zoomBy(mapSize(this.size), factor, around?.x, around?.y);
    this.moved();
  }

  private move(event: PointerEvent): void {
    const [from, to] = [this.pressed.get(event.pointerId), pixelOf(event)];
    if (!from) return this.explain(to);
    this.pressed.set(event.pointerId, to);
    const other = [...this.pressed.values()].find((pixel: Pixel): boolean => pixel !== to);
    if (other) return this.zoom((distance(to, other) + 1) / (distance(from, other) + 1), other);
    if (viewport.zoom === 1) return this.explain(to);
    viewport.pan(mapSize(this.size), to.x - from.x, to.y - from.y);
    this.moved();
  }

  private key(event: KeyboardEvent): void {
    const [arrow, factor, map] = [arrows[event.key], zoomKeys[event.key], mapSize(this.size)];
    if (event.ctrlKey || event.metaKey || event.altKey || (!arrow && factor === undefined)) return;
    event.preventDefault();
    if (arrow) viewport.pan(map, arrow[0] * 40, arrow[1] * 40);
    this.zoom(factor ?? 1);
    this.explain({ x: map.width / 2, y: map.height / 2 });
  }

  private explain({ x, y }: Pixel): void {
    const map = mapSize(this.size);
    const lines = scene && y < map.height ? readOut(scene, viewport.place(map), x, y) : [];
    const { tip } = this;
    tip.textContent = lines.join("\n");
    tip.hidden = lines.length === 0;
    const beside = (at: number, lengthPx: number, roomPx: number): string => `${Math.max(0, at + 14 + lengthPx < roomPx ? at + 14 : at - 14 - lengthPx)}px`;
    tip.style.translate = `${beside(x, tip.offsetWidth, map.width)} ${beside(y, tip.offsetHeight, this.size.height)}`;
  }
}

function pixelOf({ offsetX, offsetY }: MouseEvent): Pixel {
  return { x: offsetX, y: offsetY };
}

function distance(a: Pixel, b: Pixel): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

function toSVG(figure: Figure, width: number, height: number): string {
  const printRatio = 3;
  const canvas = document.createElement("canvas");
  sceneOf(figure)?.paint(canvas, { width, height }, printRatio, viewport);
  return `<svg width="${width}" height="${height}"><image width="${width}" height="${height}" href="${canvas.toDataURL()}"/></svg>`;
}

export const gridDrawer: Drawer = { mount: (element: HTMLElement): Drawing => new GridMap(element), toSVG };
