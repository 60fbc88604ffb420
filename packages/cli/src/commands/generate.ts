import { isatty } from 'node:tty';
import type { RandomGenerator } from '@prng/core';
import { checkFiles } from '../clashes.js';
import { writeAtomically } from '../files.js';
import { skip } from '../generators/skipping.js';
import { type StartOptions, startGenerator } from '../generators/start.js';
import { parseSubject } from '../generators/subject.js';
import { tell, write } from '../terminal/output.js';
import { visible } from '../terminal/visible.js';

interface GenerateOptions extends StartOptions {
  skip?: bigint;
  count?: number;
  format: 'dec' | 'hex' | 'float' | 'raw' | 'dieharder';
  saveState?: string;
}

/** 64 kB of raw words, which is what a pipe holds. */
const BATCH = 16384;

/** A function that makes the next `count` numbers in the format. */
function formatter(
  rng: RandomGenerator,
  format: GenerateOptions['format'],
): (count: number) => string | Uint8Array {
  if (format === 'raw') {
    const words = new Uint32Array(BATCH);
    return (count) => new Uint8Array(rng.fill(words.subarray(0, count)).buffer, 0, 4 * count);
  }
  const hexDigits = rng.range.max.toString(16).length;
  const next = {
    dec: () => rng.nextNative(),
    hex: () => `0x${rng.nextNative().toString(16).padStart(hexDigits, '0')}`,
    float: () => rng.nextFloat(),
    dieharder: () => String(rng.nextUint32()).padStart(10),
  }[format];
  return (count) => `${Array.from({ length: count }, () => next()).join('\n')}\n`;
}

export function generate(name: string, options: GenerateOptions): void {
  const { format, saveState, count = format === 'raw' ? Number.POSITIVE_INFINITY : 10 } = options;
  const subject = parseSubject(name);
  if (format === 'raw' && isatty(1))
    throw new RangeError('raw output is binary: send it to a file or a pipe');
  if (saveState !== undefined && count === Number.POSITIVE_INFINITY) {
    throw new RangeError('--save-state needs -n: an endless stream has no last state');
  }
  checkFiles(options);
  for (const note of subject.notes) tell(note);
  const rng = skip(startGenerator(subject, options), options.skip ?? 0n);
  if (options.seed === undefined && rng.seed !== undefined) tell(`seed: ${rng.seed}`);

  const title = visible(`# generator ${subject.name}  seed = ${rng.seed ?? 'none'}`);
  let open = format !== 'dieharder' || write(`${title}\ntype: d\ncount: ${count}\nnumbit: 32\n`);
  const next = formatter(rng, format);
  for (let left = count; left > 0 && open; left -= BATCH) open = write(next(Math.min(left, BATCH)));
  if (saveState === undefined) return;
  if (open) writeAtomically(saveState, `${JSON.stringify(rng)}\n`);
  else tell(`prng: the output was closed early, so ${saveState} is left as it was`);
}
