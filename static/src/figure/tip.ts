// The box beside the pointer. It holds text, never markup.

export class Tip {
  readonly element = Object.assign(document.createElement("div"), { className: "tip", hidden: true, role: "status" });
  private readonly frame: HTMLElement;

  constructor(frame: HTMLElement) {
    this.frame = frame;
    frame.append(this.element);
    frame.addEventListener("pointerleave", ({ pointerType }: PointerEvent): void => {
      if (pointerType === "mouse") this.hide(); // what a finger has opened stays
    });
  }

  hide(): void {
    this.element.hidden = true;
  }

  /** Changes the text of an open tip. */
  update(text: string): void {
    this.element.textContent = text;
    if (text === "") this.hide();
  }

  show(text: string, x: number, y: number): void {
    const { element, frame } = this;
    element.hidden = false;
    this.update(text);
    const beside = (at: number, lengthPx: number, roomPx: number): string => `${Math.max(0, at + 14 + lengthPx < roomPx ? at + 14 : at - 14 - lengthPx)}px`;
    element.style.translate = `${beside(x, element.offsetWidth, frame.clientWidth)} ${beside(y, element.offsetHeight, frame.clientHeight)}`;
  }
}
