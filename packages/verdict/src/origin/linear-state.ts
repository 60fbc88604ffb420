// The state of a generator that is linear over GF(2), from its whole outputs.
//
// Its words are of two kinds. Most are shown, each by one output, through a tempering that can be
// undone. Any others, such as dSFMT's lung, are found from the next few outputs by elimination.
import type { GeneratorFactory, RandomGenerator } from '@prng/core';
import { exponents } from '@prng/gf2';
import type { RegisterEngine } from '@prng/gf2/register';

export interface Layout {
  /** How many words its outputs show. */
  shown: number;
  /** How many words of 64 bits follow those in the state. */
  hidden: number;
  outputsPerStep: number;
  /** The word that an output shows. */
  wordOf(output: bigint): bigint;
}

/** For a linear map with these images of the unit vectors: gives what has a certain image, if anything has. */
function inverseOf(images: bigint[]): (image: bigint) => bigint | undefined {
  const rows: [image: bigint, source: bigint][] = [];
  // Each row has a leading bit that no later one has, so adding it makes a vector less just if it has that bit.
  const reduced = (image: bigint, source: bigint) =>
    rows.reduce<[bigint, bigint]>(
      (sum, row) => ((sum[0] ^ row[0]) < sum[0] ? [sum[0] ^ row[0], sum[1] ^ row[1]] : sum),
      [image, source],
    );
  images.forEach((image, bit) => {
    const row = reduced(image, 1n << BigInt(bit));
    if (row[0] !== 0n) rows.push(row);
  });
  return (image) => {
    const [rest, source] = reduced(image, 0n);
    return rest === 0n ? source : undefined;
  };
}

/** The output of each word that has a single bit. */
function temperingOf({ recurrence }: RegisterEngine): bigint[] {
  const { wordBits, length } = recurrence;
  const limbs = Math.ceil(wordBits / 32);
  const low = new Int32Array(1);
  return Array.from({ length: wordBits }, (_, bit) => {
    const ring = new Int32Array(length * limbs);
    const fromTop = wordBits - 1 - bit;
    ring[fromTop >> 5] = 1 << (31 - (fromTop & 31));
    const high = recurrence.step(ring, 0, low);
    const both = (BigInt(high >>> 0) << 32n) | BigInt(limbs > 1 ? low[0] >>> 0 : 0);
    return both >> BigInt(64 - wordBits);
  });
}

export function layoutOf(rng: RandomGenerator): Layout {
  const { engine } = rng;
  const { length } = rng.toJSON().words as string[];
  if (!('recurrence' in engine)) {
    const { transition } = rng.describe();
    const outputsPerStep = transition.kind === 'affine' ? transition.outputs : 1;
    // dSFMT's lung has a word for each output of a step.
    const hidden = transition.kind === 'affine' ? outputsPerStep : 0;
    return { shown: length - hidden, hidden, outputsPerStep, wordOf: (output) => output };
  }
  const images = temperingOf(engine as RegisterEngine);
  const isTempered = images.some((image, bit) => image !== 1n << BigInt(bit));
  const undo = isTempered ? inverseOf(images) : (output: bigint) => output;
  return {
    shown: length,
    hidden: 0,
    outputsPerStep: 1,
    wordOf: (output) => undo(output) as bigint,
  };
}

export const outputsOf = (rng: RandomGenerator, count: number): bigint[] =>
  Array.from({ length: count }, () => rng.nextNative());

/** Each hidden word is sought in so many outputs after the shown ones. */
export const OUTPUTS_PER_HIDDEN_WORD = 3;

/**
 * The words of the state whose shown words give the first of these outputs, and whose hidden ones the
 * next; `undefined` if there are none. Throws if they are dead.
 */
export function wordsOf(
  create: GeneratorFactory,
  { shown, hidden, wordOf }: Layout,
  outputs: bigint[],
): bigint[] | undefined {
  const words = outputs.slice(0, shown).map(wordOf);
  if (hidden === 0) return words;
  const count = OUTPUTS_PER_HIDDEN_WORD * hidden;
  const vectorOf = (some: bigint[]) => some.reduce((vector, output) => (vector << 64n) | output);
  const withHidden = (bits: bigint) => [
    ...words,
    ...Array.from({ length: hidden }, (_, i) => BigInt.asUintN(64, bits >> BigInt(64 * i))),
  ];
  const imageOf = (bits: bigint) => vectorOf(outputsOf(create.fromWords(withHidden(bits)), count));
  const offset = imageOf(0n);
  const images = Array.from(
    { length: 64 * hidden },
    (_, bit) => imageOf(1n << BigInt(bit)) ^ offset,
  );
  const bits = inverseOf(images)(vectorOf(outputs.slice(shown, shown + count)) ^ offset);
  return bits === undefined ? undefined : withHidden(bits);
}

/** The `count` outputs before those of `rng`, by running the recurrence of its polynomial backwards. */
export function earlierOutputs(rng: RandomGenerator, count: number): bigint[] {
  const { transition } = rng.describe();
  if (!('polynomial' in transition)) return [];
  const stride = transition.kind === 'affine' ? transition.outputs : 1;
  const lags = exponents(transition.polynomial)
    .slice(0, -1)
    .map((exponent) => stride * exponent);
  const outputs = new BigUint64Array(count + lags[0]);
  outputs.set(outputsOf(rng.clone(), lags[0]), count);
  const halves = new Int32Array(outputs.buffer);
  for (let at = 2 * count - 1; at >= 0; at--) {
    for (const lag of lags) halves[at] ^= halves[at + 2 * lag];
  }
  return [...outputs.subarray(0, count)];
}
