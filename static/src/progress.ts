// The progress bar lies outside Vugu's tree, so that it moves without the page being rebuilt.
import { t } from "./text.ts";

let onCancel: (() => void) | undefined;

function part<T extends HTMLElement>(selector: string): T {
  return document.querySelector<T>(`#progress ${selector}`.trim()) as T;
}

/** Without a fraction, the bar only shows that work goes on. */
export function showProgress(label: string, fraction: number | undefined, cancel?: () => void): void {
  part("").hidden = false;
  part("label span").textContent = label;
  const bar = part<HTMLProgressElement>("progress");
  if (fraction === undefined) bar.removeAttribute("value");
  else bar.value = fraction;
  const button = part<HTMLButtonElement>("button");
  button.hidden = !cancel;
  button.textContent = t("Cancel", "取消");
  button.addEventListener("click", pressCancel);
  onCancel = cancel;
}

function pressCancel(): void {
  onCancel?.();
}

export function hideProgress(): void {
  part("").hidden = true;
}

/** For a fault that the Go program cannot report itself. */
export function showFailure(message: string): void {
  hideProgress();
  const box = document.getElementById("failure") as HTMLElement;
  box.textContent = message;
  box.hidden = false;
}
