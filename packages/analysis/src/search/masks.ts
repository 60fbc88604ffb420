// Theorem 1 of Matsumoto and Kurita (1993): k(v) / n is the largest j for which the top v bits
// of the tempered x, xA, ..., xA^(j-1) are independent. That is a rank of at most w, whatever n is.

/** Masks for one pair of shifts, and the sum over v of floor(w/v) - k(v)/n. */
export interface Masks {
  b: bigint;
  c: bigint;
  shortfall: number;
}

/** Masks whose bits are chosen for the top v output bits. */
interface Draft extends Masks {
  /** The bits of b that are already fixed. */
  fixed: bigint;
  /** Each output bit so far as a sum of the bits of x: a low and a high word. */
  outputs: number[];
}

const current = /* @__PURE__ */ new Int32Array(128);
const pivots = /* @__PURE__ */ new Int32Array(128);

function parity(word: number): number {
  let x = word ^ (word >>> 16);
  x ^= x >>> 8;
  return (0x6996 >> ((x ^ (x >>> 4)) & 15)) & 1;
}

/** Adds a vector to the echelon form in `pivots`. False if it depends on those there. */
function addIndependent(lowWord: number, highWord: number): boolean {
  let low = lowWord;
  let high = highWord;
  while (low | high) {
    const at = 2 * (high ? Math.clz32(high) : 32 + Math.clz32(low));
    if ((pivots[at] | pivots[at + 1]) === 0) {
      pivots[at] = low;
      pivots[at + 1] = high;
      return true;
    }
    low ^= pivots[at];
    high ^= pivots[at + 1];
  }
  return false;
}

const wordsOf = (x: bigint) => [Number(BigInt.asIntN(32, x)), Number(BigInt.asIntN(32, x >> 32n))];

/** floor(w/v) - k(v)/n for the v sums in `outputs`. */
function shortfallOf(
  outputs: number[],
  w: number,
  [aLow, aHigh]: number[],
  [lowMask, highMask]: number[],
): number {
  const bound = Math.floor((2 * w) / outputs.length);
  current.set(outputs);
  pivots.fill(0);
  for (let j = 0; j < bound; j++) {
    for (let i = 0; i < outputs.length; i += 2) {
      const low = current[i];
      const high = current[i + 1];
      if (!addIndependent(low, high)) return bound - j;
      // Bit p of xA is bit p + 1 of x, plus bit 0 of x where a has a 1.
      current[i] = ((low << 1) | parity((low & aLow) ^ (high & aHigh))) & lowMask;
      current[i + 1] = ((high << 1) | (low >>> 31)) & highMask;
    }
  }
  return 0;
}

/** The ways to make output bit p: from x[p], b[p] x[p-s], and c[p] (x[p-t] + b[p-t] x[p-t-s]). */
function extensions(draft: Draft, p: number, s: number, t: number): Draft[] {
  const bit = (at: number) => (at < 0 ? 0n : 1n << BigInt(at));
  const choices = (b: bigint, at: number) =>
    at < s || draft.fixed & bit(at) ? [b] : [b | bit(at), b];
  const made = (b: bigint, c: bigint, fixed: bigint): Draft => {
    const firstStep = (at: number) => bit(at) ^ (b & bit(at) ? bit(at - s) : 0n);
    const sum = firstStep(p) ^ (c & bit(p) ? firstStep(p - t) : 0n);
    return {
      b,
      c,
      fixed,
      shortfall: draft.shortfall,
      outputs: [...draft.outputs, ...wordsOf(sum)],
    };
  };
  return choices(draft.b, p).flatMap((b) => [
    ...(p < t
      ? []
      : choices(b, p - t).map((both) => made(both, draft.c | bit(p), draft.fixed | bit(p - t)))),
    made(b, draft.c, draft.fixed),
  ]);
}

/** Shifts to find masks for, and how many drafts to keep at each accuracy. */
export interface Attempt {
  s: number;
  t: number;
  breadth: number;
}

/** Chooses the masks from the top bit down, keeping the best few at each accuracy. */
export function findMasks(w: number, a: bigint, { s, t, breadth }: Attempt): Masks {
  const twist = wordsOf(a);
  const all = wordsOf((1n << BigInt(w)) - 1n);
  let beam: Draft[] = [{ b: 0n, c: 0n, fixed: 0n, shortfall: 0, outputs: [] }];
  // Beyond w/2 the bound is n, which every invertible tempering reaches.
  for (let v = 1; 2 * v <= w; v++) {
    const next = beam.flatMap((draft) => extensions(draft, w - v, s, t));
    for (const draft of next) draft.shortfall += shortfallOf(draft.outputs, w, twist, all);
    // Ties are broken by a hash, or the beam would fill with near copies of one choice.
    const scatter = ({ b, c }: Draft) =>
      Number(((b * 0x9e3779b97f4a7c15n + c) * 0xd1342543de82ef95n) % 1000003n) / 1000003;
    const keyed = next.map((draft) => ({ draft, key: draft.shortfall + scatter(draft) }));
    beam = keyed
      .sort((x, y) => x.key - y.key)
      .slice(0, breadth)
      .map(({ draft }) => draft);
  }
  const { b, c, shortfall } = beam[0];
  return { b, c, shortfall };
}

/**
 * What to try, in order. As the paper's own shifts suggest, s near w/4 and t near w/2 do best: they
 * spread the four bits that make an output evenly. A broader second round usually closes any gap,
 * but not for words well above 32 bits, where it is kept short.
 */
export function attempts(w: number): Attempt[] {
  const pairs: { s: number; t: number }[] = [];
  for (let s = 1; s < w; s++) for (let t = 1; t < w; t++) pairs.push({ s, t });
  const distance = ({ s, t }: { s: number; t: number }) => Math.hypot(s - 0.25 * w, t - 0.47 * w);
  pairs.sort((x, y) => distance(x) - distance(y));
  const round = (count: number, breadth: number) =>
    pairs.slice(0, count).map((pair) => ({ ...pair, breadth }));
  return [...round(w > 16 ? 20 : 100, 64), ...round(w > 32 ? 4 : 24, 1024)];
}
