// Undoes makeRelative of build/internal/shrink, which explains it and names the opcodes.
import type { Bytes } from "./bytes.ts";

const codeSection = 10;
const returnAddressBytes = 5;
/** How many numbers fit into each count of bytes. */
const ranges = [0, 1, 2, 3, 4, 5].map((bytes: number): number => 128 ** bytes);

class Reader {
  at = 0;
  readonly bytes: Bytes;

  constructor(bytes: Bytes) {
    this.bytes = bytes;
  }

  byte(): number {
    return this.bytes[this.at++] ?? 0;
  }

  number(): number {
    for (let [value, scale] = [0, 1]; ; scale *= 128) {
      const byte = this.byte();
      value += (byte & 0x7f) * scale;
      if (byte < 0x80) return value;
    }
  }

  skipNumbers(count: number): void {
    for (let left = count; left > 0; ) if (this.byte() < 0x80) left--;
  }

  /** Replaces the next number by base + sign × it, as far as that fits into its bytes, and returns the new number. */
  restore(base: number, sign: number): number {
    const start = this.at;
    const sum = base + sign * this.number();
    const range = ranges[this.at - start] ?? 0;
    const restored = ((sum % range) + range) % range;
    for (let [at, rest] = [start, restored]; at < this.at; at++, rest = Math.floor(rest / 128)) this.bytes[at] = (at < this.at - 1 ? 0x80 : 0) | rest % 128;
    return restored;
  }

  startsWithReturnAddress(): boolean {
    let length = 1;
    while ((this.bytes[this.at + length - 1] ?? 0) >= 0x80) length++;
    return length === returnAddressBytes && this.bytes[this.at + length] === 0x37;
  }

  skipOperands(opcode: number): void {
    if (opcode === 0x10 || (opcode >= 0x20 && opcode <= 0x24) || (opcode >= 0x3f && opcode <= 0x42)) this.skipNumbers(1);
    else if (opcode === 0x11 || (opcode >= 0x28 && opcode <= 0x3e)) this.skipNumbers(2);
    else if (opcode === 0x43) this.at += 4;
    else if (opcode === 0x44) this.at += 8;
    else if (opcode === 0xfc) this.skipNumbers({ 10: 2, 11: 1 }[this.number()] ?? 0);
  }
}

/** Returns the last return address. */
function restoreFunction(code: Reader, addressBefore: number): number {
  const end = code.number() + code.at;
  let [depth, address] = [0, addressBefore];
  code.skipNumbers(2 * code.number());
  while (code.at < end) {
    const opcode = code.byte();
    if (opcode >= 0x02 && opcode <= 0x04) {
      code.skipNumbers(1);
      depth++;
    } else if (opcode === 0x0b) depth--;
    else if (opcode === 0x0c || opcode === 0x0d) code.restore(depth, -1);
    else if (opcode === 0x0e) for (let [left, last] = [code.number() + 1, 0]; left > 0; left--) last = code.restore(last, 1);
    else if (opcode === 0x42 && code.startsWithReturnAddress()) address = code.restore(address, 1);
    else code.skipOperands(opcode);
  }
  return address;
}

/** Turns the unpacked program into WebAssembly, in place. */
export function makeAbsolute(program: Bytes): Bytes {
  const reader = new Reader(program);
  for (reader.at = 8; reader.at < program.length; ) {
    const section = reader.byte();
    const end = reader.number() + reader.at;
    if (section === codeSection) for (let [left, address] = [reader.number(), 0]; left > 0; left--) address = restoreFunction(reader, address);
    reader.at = end;
  }
  return program;
}
