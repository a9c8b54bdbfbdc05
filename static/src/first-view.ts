// Shows the example as the build computed it (web/internal/firstview), while the program loads.
// Vugu then takes over the same elements, so nothing moves.
import { afterRender } from "./dom.ts";
import { drawCharts, setFigure, type Figure } from "./figure.ts";
import { language, type Language } from "./text.ts";

interface Tree {
  tag: string;
  attributes?: Record<string, string>;
  children?: (Tree | string)[];
}

interface FirstView {
  wide: Tree;
  narrow: Tree;
  figures: Record<string, Figure>;
}

let shown: AbortController | undefined;
let putOff: (() => void) | undefined;

function app(): HTMLElement {
  return document.getElementById("app") as HTMLElement;
}

function build({ tag, attributes = {}, children = [] }: Tree): HTMLElement {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children.map((child: Tree | string): Node | string => (typeof child === "string" ? child : build(child))));
  return element;
}

/** Greys the view out, since its numbers no longer answer what the user has asked. */
export function outdateFirstView(): void {
  if (shown) app().inert = true;
}

function putOffClick({ target }: Event): void {
  if (!(target instanceof HTMLButtonElement) || target.dataset["reveal"]) return;
  outdateFirstView();
  putOff = (): void => {
    target.focus({ preventScroll: true });
    target.click();
  };
}

function putOffChange({ target }: Event): void {
  const field = target as HTMLInputElement;
  const { value, checked, type } = field;
  outdateFirstView();
  if (type === "file") return; // intake.ts has the files
  putOff = (): void => {
    Object.assign(field, type === "checkbox" ? { checked } : { value });
    field.focus({ preventScroll: true });
    for (const name of ["input", "change"]) field.dispatchEvent(new Event(name));
  };
}

export function showFirstView(isNarrow: boolean): void {
  const view = (JSON.parse(FIRST_VIEWS) as Record<Language, FirstView>)[language()];
  for (const [id, figure] of Object.entries(view.figures)) setFigure(id, figure);
  app().replaceWith(build(isNarrow ? view.narrow : view.wide));
  shown = new AbortController();
  app().addEventListener("click", putOffClick, { capture: true, signal: shown.signal });
  app().addEventListener("change", putOffChange, { capture: true, signal: shown.signal });
  afterRender();
  drawCharts();
}

/** Call it once Go has drawn the page. It does what the user asked for in the meantime. */
export function leaveFirstView(): void {
  if (!shown) return;
  shown.abort();
  shown = undefined;
  app().inert = false;
  if (putOff) queueMicrotask(putOff); // Go is still drawing
}
