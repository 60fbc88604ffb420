import { pcg32 } from '@prng/lcg';
import { runBattery } from '@prng/verdict';
import { readNumbers } from '../src/index.js';
import { groups } from './writers.js';

const KINDS = {
  words: (word) => word,
  reals: (word) => (word >>> 8) / 2 ** 24,
  dice: (word) => 1 + Math.floor((6 * word) / 2 ** 32),
  coins: (word) => word >>> 31,
};

export const valuesOf = (kind, seed, count) =>
  Array.from(pcg32(seed).fill(new Uint32Array(count)), KINDS[kind]);

/** The file comes in pieces of this size. */
export async function read(contents, options = {}, piece = 2 ** 20) {
  const file = await readNumbers(groups(Buffer.from(contents), piece), {
    ...options,
    finite: true,
  });
  return runBattery(file, { battery: 'quick', ...options });
}

/** The values that the tests would get, and what became of the lines. */
export async function contentsOf(contents, options = {}, piece = 2 ** 20) {
  const file = await readNumbers(groups(Buffer.from(contents), piece), {
    ...options,
    finite: true,
  });
  const values = [];
  for await (const batch of file.batches) values.push(...batch.values);
  return {
    values: values.map((value) => file.symbols?.[value] ?? value),
    ...(file.linesRead?.() && { read: file.linesRead() }),
  };
}
