// What Vugu's attributes cannot do: the live values of fields, scrolling and focus.

const synced = new WeakMap<Element, string>();
let toReveal: { id: string; until: number } | undefined;

/** Copies data-value into each field, except the text that the user is in the middle of typing. */
function syncFields(): void {
  for (const field of document.querySelectorAll<HTMLInputElement | HTMLSelectElement>("#app [data-value]")) {
    const value = field.dataset["value"] ?? "";
    const state = `${field.id} ${value}`;
    const isTyping = field === document.activeElement && ["text", "number"].includes(field.type) && synced.get(field) === state;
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
  element.scrollIntoView({ block: element.offsetHeight > innerHeight ? "start" : "nearest" });
}

export function afterRender(): void {
  syncFields();
  revealIfPresent();
}

export function watchSkipLink(): void {
  document.addEventListener("click", ({ target }: MouseEvent): void => {
    const id = target instanceof HTMLElement ? target.dataset["reveal"] : undefined;
    if (!id) return;
    reveal(id);
    revealIfPresent();
  });
}
