// The first lattice of an MRG whose modulus is too wide for doubles, reduced until its vectors fit in them.
// As in Lehmer's gcd, doubles find the integer combinations from the leading digits, and integers apply them.
import { reduceBasis, type TaggedVector } from './reduction.js';

/** The first round leaves the last coordinate about so many bits at most, which its rounding can bear. */
const FIRST_BITS = 40;

/** The vectors in an orthonormal frame in which they are triangular, each tagged with its own place. */
function triangular(vectors: number[][]): TaggedVector[] {
  const frame: number[][] = [];
  const memory = new Float64Array(2 * vectors.length ** 2);
  const part = (i: number) => memory.subarray(i * vectors.length, (i + 1) * vectors.length);
  return vectors.map((rest, k) => {
    const [coordinates, tag] = [part(2 * k), part(2 * k + 1)];
    for (let j = 0; j < k; j++) {
      for (let i = 0; i < rest.length; i++) coordinates[j] += rest[i] * frame[j][i];
      for (let i = 0; i < rest.length; i++) rest[i] -= coordinates[j] * frame[j][i];
    }
    coordinates[k] = Math.sqrt(rest.reduce((sum, x) => sum + x * x, 0));
    frame.push(rest.map((x) => x / coordinates[k]));
    tag[k] = 1;
    return { coordinates, tag };
  });
}

/** Reduces the basis as if each coordinate had been multiplied by its weight; `undefined` if doubles fail. */
function reducedBy(
  basis: bigint[][],
  weightOf: (coordinate: number) => number,
): bigint[][] | undefined {
  const guide = triangular(basis.map((vector) => vector.map((x, i) => Number(x) * weightOf(i))));
  reduceBasis(guide);
  if (!guide.every(({ tag }) => tag.every(Number.isSafeInteger))) return undefined;
  return guide.map(({ tag }) => {
    const sum = basis[0].map(() => 0n);
    for (let j = 0; j < basis.length; j++) {
      const multiple = BigInt(tag[j]);
      for (let i = 0; i < sum.length; i++) sum[i] += multiple * basis[j][i];
    }
    return sum;
  });
}

/**
 * From the multiples of m and the `relation`, which ends in 1: a nearly reduced basis of dimension k + 1, and a
 * short vector of the next, without its last 1. They lie in the lattice, but the caller must check that they span it.
 */
export function wideStart(
  m: bigint,
  relation: bigint[],
): { basis: bigint[][]; incoming: bigint[] } | undefined {
  const order = relation.length - 1;
  const multiples = relation.slice(1).map((_, k) => relation.map((_, i) => (i === k ? m : 0n)));
  const first = reducedBy([...multiples, relation], (i) =>
    i < order ? 1 : Number(m) / 2 ** FIRST_BITS,
  );
  if (!first) return undefined;
  // With so heavy a last coordinate, the next vector is shortened by the others and stays the last.
  const extended = [...first.map((vector) => [...vector, 0n]), [0n, ...relation]];
  const second = reducedBy(extended, (i) => (i <= order ? 1 : 2 ** 100));
  if (second?.at(-1)?.at(-1) !== 1n) return undefined;
  const vectors = second.map((vector) => vector.slice(0, -1));
  return { basis: vectors.slice(0, -1), incoming: vectors[order + 1] };
}
