// Turns an SVG picture into a PNG that states its resolution.
import { t } from "../text.ts";

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc;
}

function resolutionChunk(dpi: number): Uint8Array<ArrayBuffer> {
  const chunk = new Uint8Array(21);
  const [view, perMetre] = [new DataView(chunk.buffer), Math.round(dpi / 0.0254)];
  view.setUint32(0, 9);
  chunk.set(new TextEncoder().encode("pHYs"), 4);
  view.setUint32(8, perMetre);
  view.setUint32(12, perMetre);
  chunk[16] = 1; // the unit is the metre
  view.setUint32(17, crc32(chunk.subarray(4, 17)));
  return chunk;
}

/** Puts the resolution after the header, in place of any that the browser has written. */
function withResolution(png: ArrayBuffer, dpi: number): Blob {
  const [signatureBytes, view] = [8, new DataView(png)];
  const parts: BlobPart[] = [png.slice(0, signatureBytes)];
  for (let at = signatureBytes, end = at; at < png.byteLength; at = end) {
    end = at + 12 + view.getUint32(at);
    const kind = new TextDecoder().decode(png.slice(at + 4, at + 8));
    if (kind !== "pHYs") parts.push(png.slice(at, end));
    if (kind === "IHDR") parts.push(resolutionChunk(dpi));
  }
  return new Blob(parts);
}

export async function toPNG(svg: string, widthMm: number, heightMm: number, dpi: number): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(Math.round((widthMm / 25.4) * dpi), Math.round((heightMm / 25.4) * dpi));
  canvas.getContext("2d", { alpha: false })?.drawImage(image, 0, 0, canvas.width, canvas.height);
  const png = await canvas.convertToBlob().catch((): never => {
    throw new Error(t("This browser cannot make so large a picture. Choose 300 dpi, a smaller width, or SVG.", "此浏览器无法生成这么大的图片。请改用 300 dpi、减小宽度或保存为 SVG。"));
  });
  return withResolution(await png.arrayBuffer(), dpi);
}
