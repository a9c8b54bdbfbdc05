// Measures and wraps the figures' text.

/** Journals ask for Arial or Helvetica. */
export const fontFamily = "Arial, Helvetica, 'Liberation Sans', 'PingFang SC', 'Microsoft YaHei', 'Noto Sans CJK SC', sans-serif";
/** The size of all text in a chart. An export makes it 7 pt. */
export const textPx = 12;
export const linePx = 14;

const ruler = document.createElement("canvas").getContext("2d") as CanvasRenderingContext2D;
const widths = new Map<string, number>();

export function widthOf(text: string, sizePx: number = textPx, isBold = false): number {
  const font = `${isBold ? "bold " : ""}${sizePx}px `;
  let width = widths.get(font + text);
  if (width === undefined) {
    if (widths.size > 20_000) widths.clear();
    ruler.font = font + fontFamily;
    widths.set(font + text, (width = ruler.measureText(text).width));
  }
  return width;
}

/** A word, or a Chinese character with the punctuation that may not be parted from it. */
const unbreakable = /[（“]?(?:[\u3400-\u9FFF]|[^\s\u3000-\u9FFF\uFF00-\uFFEF]+(?: %)?)[，。；：、）”]*|\s|./gu;

export function wrap(text: string, widthPx: number, sizePx: number = textPx, isBold = false): string[] {
  const fits = (line: string): boolean => widthOf(line.trimEnd(), sizePx, isBold) <= widthPx;
  return text.split("\n").flatMap((paragraph: string): string[] => {
    if (fits(paragraph)) return [paragraph];
    const lines = [""];
    for (const word of paragraph.match(unbreakable) ?? []) {
      for (const piece of fits(word) ? [word] : word) {
        const line = lines.at(-1) ?? "";
        if (line === "" || fits(line + piece)) lines[lines.length - 1] = line + piece;
        else lines.push(piece);
      }
    }
    return lines.map((line: string): string => line.trim());
  });
}

/** Writes three significant digits, as the rest of the page does. */
export function numberText(value: number, digits = 3): string {
  return String(Number(value.toPrecision(digits))).replace(/(?<![.\d])\d{4,}/, (whole: string): string => whole.replaceAll(/\B(?=(\d{3})+$)/g, ",")).replace(/^-/, "−");
}

export function escapeMarkup(text: string): string {
  return text.replaceAll(/[&<>"]/g, (character: string): string => `&#${character.charCodeAt(0)};`);
}
