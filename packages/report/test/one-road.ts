// The law that a name, a function and a file of the same values are judged alike.
import { expect } from 'vitest';
import { doPiece, parseGenerator, report } from '../src/index.js';
import { readNumbers } from '../src/input.js';

const SEED = 5;
const BATCH = 2 ** 14;

/** Like threads, it gets only a copy of each piece, and ends them out of order. */
const executor = {
  size: 2,
  async run(piece) {
    const copy = structuredClone(piece);
    await new Promise((resolve) => setTimeout(resolve, copy.tests[0] % 2));
    return structuredClone(doPiece(copy));
  },
};

/** The native outputs, one by one. */
function functionOf(name) {
  const rng = parseGenerator(name)(SEED);
  if (rng.range.max === 2n ** 32n - 1n) return () => rng.nextUint32();
  return rng.range.max < 2n ** 32n ? () => Number(rng.nextNative()) : () => rng.nextNative();
}

function fileOf(name, count, range) {
  const next = functionOf(name);
  const Words = range.max < 2n ** 32n ? Uint32Array : BigUint64Array;
  function* bytes() {
    for (let left = count; left > 0; left -= BATCH) {
      const words = new Words(Math.min(left, BATCH));
      for (let i = 0; i < words.length; i++) words[i] = next();
      yield new Uint8Array(words.buffer);
    }
  }
  return readNumbers(bytes(), { inputFormat: `raw${8 * Words.BYTES_PER_ELEMENT}`, finite: true });
}

/** A name's parameters are known, and need not be recovered and identified. */
const withoutOrigin = ({ knownAs, description, increment, relation, ...finding }) => finding;

const figuresOf = ({ verdict, results, structure, steps }) => ({
  verdict,
  results,
  steps,
  structure: structure.map(withoutOrigin),
});

/** Gives the name's report, so that a caller can see that something was measured. */
export async function expectOneRoad(name, count, options) {
  const { range } = parseGenerator(name)(SEED);
  const limited = { ...options, limit: count };
  const byName = await report(name, { ...limited, seed: SEED });
  const others = {
    'on threads': () => report(name, { ...limited, seed: SEED, executor }),
    'as a function': () => report(functionOf(name), { ...limited, range }),
    'as a file': async () =>
      report(await fileOf(name, count, range), { ...options, range, executor }),
  };
  for (const [road, judge] of Object.entries(others)) {
    expect(figuresOf(await judge()), road).toEqual(figuresOf(byName));
  }
  return byName;
}
