// Copies out of the scratch. `set` is the C library's memcpy, which on AMD's Zen 3 and 4 is several
// times slower if the target lies 1 to 31 bytes past the source, modulo 4,096 (glibc's bug 30994).
// The scratch starts on a page and a large array 16 bytes past one, so that is the usual case.
// JavaScript sees no addresses. All that it can do is make the distance differ from copy to copy.
import { type Scratch, withScratch } from './scratch.js';

/**
 * The words of each block of an array: 64 bytes short of four pages. Each block then lies 64 bytes
 * nearer to the scratch than the one before, and only one in 64 can be at a slow distance.
 */
export const STRIDE = 4080;

/** glibc copies so many bytes in another way, which has no slow distance. */
const SHORT_COPY = 2048;

/** An array of up to so many bytes has too few blocks to make up for a slow one. */
const SHORT_ARRAY = 0x30000;

/**
 * A block can be copied in two steps, by way of a stage in the scratch's last quarter. The stage
 * stands at another address each time, and so the distance to the target differs too.
 */
const STAGE_AT = 0x31000;

/** The stage steps backwards, so that its distances are not those of the next blocks. */
let stageOffset = 0;

type Values = Int32Array | Float64Array | Uint8Array;
type ValuesKind = new (buffer: ArrayBufferLike, byteOffset: number, length: number) => Values;
type Target = Values | Uint32Array;

/**
 * Does `target.set(values, at)` for at most a block of values in a scratch, whose last quarter it may
 * overwrite. To be quick on every processor, fill a long array in blocks of {@link STRIDE} words.
 */
export function copyOut(values: Values, target: Target, at: number): void {
  // No stride helps the first block, or the blocks of a short array that is filled again and again.
  const isExposed = at === 0 || target.byteLength <= SHORT_ARRAY;
  if (!isExposed || values.byteLength <= SHORT_COPY) {
    target.set(values, at);
    return;
  }
  stageOffset = (stageOffset % 2048) + 128;
  const Kind = values.constructor as ValuesKind;
  const stage = new Kind(values.buffer, STAGE_AT - stageOffset, values.length);
  stage.set(values);
  target.set(stage, at);
}

/** Fills `target` block by block. `make` puts so many of its values in the scratch, and gives them. */
export function fillByBlocks(
  target: Target,
  make: (scratch: Scratch, count: number) => Values,
): void {
  const most = (4 * STRIDE) / target.BYTES_PER_ELEMENT;
  withScratch((scratch) => {
    for (let at = 0; at < target.length; at += most) {
      copyOut(make(scratch, Math.min(most, target.length - at)), target, at);
    }
  });
}
