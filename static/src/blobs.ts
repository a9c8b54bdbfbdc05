// Bytes stay here, outside Go's memory, under an ID that Go refers to.
import type { Bytes } from "./bytes.ts";

/** Users' files. A Blob goes to the worker and to storage without holding up the page. */
const inputs = new Map<string, Blob>();
/** What jobs have attached: downloads, maps and rasters. */
const outputs = new Map<string, Bytes>();

function hexadecimal(bytes: Uint8Array): string {
  return Array.from(bytes, (byte: number): string => byte.toString(16).padStart(2, "0")).join("");
}

function newId(): string {
  return hexadecimal(crypto.getRandomValues(new Uint8Array(12)));
}

/** Returns "" where the browser offers no hashing. */
export async function sha256(bytes: Bytes): Promise<string> {
  return isSecureContext ? hexadecimal(new Uint8Array(await crypto.subtle.digest("SHA-256", bytes))) : "";
}

/** Gives a buffer's memory back at once, where the browser can. The collector would wait until after the peak. */
export function free(buffer: ArrayBuffer): void {
  (buffer as { transfer?: (length: number) => unknown }).transfer?.(0);
}

function present<T>(store: Map<string, T>, id: string): T {
  const content = store.get(id);
  if (!content) throw new Error(`no stored file ${id}`);
  return content;
}

export function storeInput(blob: Blob, id: string = newId()): string {
  inputs.set(id, blob);
  return id;
}

export function input(id: string): Blob {
  return present(inputs, id);
}

export function storeOutput(bytes: Bytes): string {
  const id = newId();
  outputs.set(id, bytes);
  return id;
}

export function output(id: string): Bytes {
  return present(outputs, id);
}

export function isStored(id: string): boolean {
  return outputs.has(id);
}

export function release(id: string): void {
  inputs.delete(id);
  outputs.delete(id);
}
