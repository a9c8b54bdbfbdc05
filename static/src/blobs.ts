// Files' bytes stay here, outside Go's memory, under an ID that the project refers to.
import type { Bytes } from "./bytes.ts";

export interface Stored {
  bytes: Bytes;
  /** Empty where the browser offers no hashing; the engine then does it. */
  sha256: string;
}

const blobs = new Map<string, Stored>();

function hexadecimal(bytes: Uint8Array): string {
  return Array.from(bytes, (byte: number): string => byte.toString(16).padStart(2, "0")).join("");
}

/** Stores an input under its hash, so that the same content always has the same ID. */
export async function storeInput(bytes: Bytes): Promise<string> {
  if (!isSecureContext) return storeOutput(bytes);
  const sha256 = hexadecimal(new Uint8Array(await crypto.subtle.digest("SHA-256", bytes)));
  blobs.set(sha256, { bytes, sha256 });
  return sha256;
}

export function storeOutput(bytes: Bytes, id: string = hexadecimal(crypto.getRandomValues(new Uint8Array(12)))): string {
  blobs.set(id, { bytes, sha256: "" });
  return id;
}

export function stored(id: string): Stored {
  const blob = blobs.get(id);
  if (!blob) throw new Error(`no stored file ${id}`);
  return blob;
}

export function isStored(id: string): boolean {
  return blobs.has(id);
}

export function release(id: string): void {
  blobs.delete(id);
}
