// What tests read. Most of the papers' take each value as a fraction; the others need it exactly.

/** Successive values, in each form that a test may ask for. */
export interface Chunk {
  /** Each value as a 32-bit binary fraction. A discrete one is spread over its cell. */
  fractions: Uint32Array;
  /** The low word of its place among the possible values, from 0. */
  low: Uint32Array;
  /** The high word, where there are more than 2^32 of them. */
  high?: Uint32Array;
}

export function copyOf({ fractions, low, high }: Chunk): Chunk {
  const copy = fractions.slice();
  return { fractions: copy, low: low === fractions ? copy : low.slice(), high: high?.slice() };
}

export function stretchOfChunk(chunk: Chunk, start: number, end: number): Chunk {
  const { fractions, low, high } = chunk;
  if (start === 0 && end >= low.length) return chunk;
  return {
    fractions: fractions.subarray(start, end),
    low: low.subarray(start, end),
    high: high?.subarray(start, end),
  };
}

/** A part of each value that is uniform on `levels` integers, at most 2^32, once masked to those. */
export interface Lane {
  /** Tells it from the other, where there are two. */
  name?: string;
  levels: number;
  /** How many of its low bits are fair. */
  fairBits: number;
  of(chunk: Chunk): Uint32Array;
}

/** Leaving out so small a share of a power of two biases no bit enough to be seen in terabytes. */
const NEGLIGIBLE = 2 ** -22;

/** The width of values that fill a power of two, or all but; `undefined` for any others. */
export function binaryWidth(levels: number): number | undefined {
  const bits = Math.ceil(Math.log2(levels));
  return levels >= 2 ** bits * (1 - NEGLIGIBLE) ? bits : undefined;
}

/** How many of the low bits of a uniform integer below `levels` are fair and independent. */
export function fairBitsOf(levels: number): number {
  let dividing = 0;
  while (levels % 2 ** (dividing + 1) === 0) dividing++;
  const nearly = Math.floor(Math.log2(levels * NEGLIGIBLE));
  return binaryWidth(levels) ?? Math.min(32, Math.max(levels < 2 ** 53 ? dividing : 0, nearly));
}

/** A function that shifts each word left and then right, into an array that it uses again. */
export function shifter(left: number, right: number): (words: Uint32Array) => Uint32Array {
  let result = new Uint32Array(0);
  return (words) => {
    if (result.length !== words.length) result = new Uint32Array(words.length);
    shift(words, left, right, result);
    return result;
  };
}

function shift(words: Uint32Array, left: number, right: number, result: Uint32Array): void {
  for (let i = 0; i < words.length; i++) result[i] = (words[i] << left) >>> right;
}

function binaryLane(name: string, bits: number, of: Lane['of']): Lane {
  return { name, levels: 2 ** bits, fairBits: bits, of };
}

/** One lane for values of up to 32 bits. Wider ones have two: their top bits, and their lowest. */
export function lanesOf(levels: number): Lane[] {
  const fairBits = fairBitsOf(levels);
  if (levels <= 2 ** 32) {
    return [
      { levels: binaryWidth(levels) ? 2 ** fairBits : levels, fairBits, of: ({ low }) => low },
    ];
  }
  if (fairBits >= 32) {
    return [
      binaryLane('high', 32, ({ fractions }) => fractions),
      binaryLane('low', 32, ({ low }) => low),
    ];
  }
  // The top bits are fair only so far as each of their cells holds very many values.
  const topBits = Math.min(32, Math.floor(Math.log2(levels)) - 16);
  const top = shifter(0, 32 - topBits);
  const bottom = shifter(32 - fairBits, 32 - fairBits);
  return [
    binaryLane('high', topBits, ({ fractions }) => top(fractions)),
    binaryLane('low', fairBits, ({ low }) => bottom(low)),
  ];
}

/** A test's setting, with its lane's name where there are two. */
export function settingOn({ name }: Lane, setting?: string): string | undefined {
  return [name && `${name} half`, setting].filter(Boolean).join(', ') || undefined;
}
