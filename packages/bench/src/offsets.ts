// Whether a fill depends on where its array lies in a page of memory.
import { mt19937 } from '@prng/tgfsr';
import { arrayLength, WORDS } from './loops/shapes.js';

const PAGE = 4096;
const OFFSETS = [0, 4, 16, 28, 32, 64, 80, 144, 1024, 2064, PAGE - 16];

/** The seconds per word at the slowest and at the quickest offset. Offsets take turns, to share all noise. */
export function slowestAndQuickestOffset(): number[] {
  const rng = mt19937(1);
  // Only WebAssembly's memory is known to start on a page.
  const { buffer } = new WebAssembly.Memory({ initial: Math.ceil(arrayLength / 16384) + 1 });
  const targets = OFFSETS.map((offset) => new Uint32Array(buffer, offset, arrayLength));
  const fills = Math.ceil(WORDS / arrayLength);
  const best = OFFSETS.map(() => Infinity);
  for (const end = performance.now() + 2000; performance.now() < end; ) {
    targets.forEach((target, i) => {
      const start = performance.now();
      for (let fill = 0; fill < fills; fill++) rng.fill(target);
      best[i] = Math.min(best[i], (performance.now() - start) / 1000 / (fills * arrayLength));
    });
  }
  return [Math.max(...best), Math.min(...best)];
}
