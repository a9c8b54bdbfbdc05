// What Vugu's attributes cannot do: the live values of fields, scrolling and focus.

const synced = new WeakMap<Element, string>();
let toReveal: { id: string; until: number } | undefined;

/** Copies data-value into each field, except the text that the user is in the middle of typing. */
function syncFields(): void {
  for (const field of document.querySelectorAll<HTMLInputElement | HTMLSelectElement>("#app [data-value]")) {
    const value = field.dataset["value"] ?? "";
    const state = `${field.id} ${value}`;
    const isTyping = field === document.activeElement && (field.type === "search" || ["text", "number"].includes(field.type) && synced.get(field) === state);
    synced.set(field, state);
    if (field instanceof HTMLInputElement && field.type === "checkbox") field.checked = value === "true";
    else if (!isTyping && field.value !== value) field.value = value;
  }
}

export function reveal(id: string): void {
  toReveal = { id, until: performance.now() + 2000 };
}

function revealIfPresent(): void {
  const element = toReveal && performance.now() < toReveal.until ? document.getElementById(toReveal.id) : null;
  if (!element) return;
  toReveal = undefined;
  element.tabIndex = -1;
  element.focus({ preventScroll: true });
  const { top, height } = element.getBoundingClientRect();
  if (top < 0 || top > innerHeight / 2) element.scrollIntoView({ block: height > innerHeight ? "start" : "nearest" });
}

let focused: { element: HTMLElement; id: string; around: string } | undefined;

/** Vugu reuses elements by position, so a change can remove the focused control or give its element to another. */
function keepFocus(): void {
  if (!focused) return;
  const { element, id, around } = focused;
  const isUsable = (candidate: HTMLElement | null): boolean => candidate?.isConnected === true && !candidate.matches(":disabled");
  if (isUsable(element) && element.id === id) return;
  const same = document.getElementById(id);
  const next = isUsable(same) ? same : (document.getElementById(around) ?? document.getElementById("main"));
  if (next && next !== same) next.tabIndex = -1;
  next?.focus({ preventScroll: true });
}

export function watchFocus(): void {
  document.addEventListener("focusin", ({ target }: FocusEvent): void => {
    const element = target instanceof HTMLElement && target.id && target.closest("#app") ? target : undefined;
    focused = element && { element, id: element.id, around: element.parentElement?.closest("[id]")?.id ?? "" };
  });
  document.addEventListener("pointerdown", ({ target }: PointerEvent): void => {
    if (target !== focused?.element) focused = undefined;
  });
}

export function afterRender(): void {
  syncFields();
  keepFocus();
  revealIfPresent();
}

/** Resolves after the next frame. A hidden tab has none. */
export function painted(): Promise<void> {
  return new Promise((resolve: () => void): void => {
    requestAnimationFrame((): void => void setTimeout(resolve));
    setTimeout(resolve, 200);
  });
}

export function watchSkipLink(): void {
  document.addEventListener("click", ({ target }: MouseEvent): void => {
    const id = target instanceof HTMLElement ? target.dataset["reveal"] : undefined;
    if (!id) return;
    reveal(id);
    revealIfPresent();
  });
}
