export type Bytes = Uint8Array<ArrayBuffer>;

export function toBase64(bytes: Uint8Array): string {
  const pieces: string[] = [];
  for (let at = 0; at < bytes.length; at += 0x6000) {
    pieces.push(btoa(String.fromCharCode(...bytes.subarray(at, at + 0x6000))));
  }
  return pieces.join("");
}

export function fromBase64(text: string): Bytes {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

export async function gzip(data: BlobPart): Promise<Bytes> {
  const stream = new Blob([data]).stream().pipeThrough(new CompressionStream("gzip"));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

/** Stops at mostBytes, so that a short link cannot fill the memory. */
export async function gunzip(bytes: Bytes, mostBytes: number): Promise<Blob> {
  return collect(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip")), (size: number): void => {
    if (size > mostBytes) throw new RangeError("too large");
  });
}

export async function collect(stream: ReadableStream<Bytes>, onSize: (size: number) => void): Promise<Blob> {
  const reader = stream.getReader();
  const chunks: Bytes[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    chunks.push(next.value);
    size += next.value.length;
    onSize(size);
  }
  return new Blob(chunks);
}

export function download(name: string, data: BlobPart, type = "application/octet-stream"): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([data], { type }));
  link.download = name;
  link.click();
  setTimeout((): void => URL.revokeObjectURL(link.href), 60_000);
}
