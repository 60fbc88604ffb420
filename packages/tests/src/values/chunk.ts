// What tests read. Most of the papers' take each value as a fraction; the others need it exactly.

/** Successive values, in each form that a test may ask for. */
export interface Chunk {
  /** Each value as a 32-bit binary fraction. A discrete one is spread over its cell. */
  fractions: Uint32Array;
  /** The low word of its place among the possible values, from 0. */
  low: Uint32Array;
  /** The high word, where there are more than 2^32 of them. */
  high?: Uint32Array;
  /** The high and the low word of each in turn, where they come so. The others are then made on demand. */
  halves?: Uint32Array;
  /** For a model's own tests: the numbers themselves, or the items of each shuffle in turn. */
  originals?: Float64Array | Uint16Array;
}

export function lengthOf(chunk: Chunk): number {
  return chunk.halves ? chunk.halves.length / 2 : chunk.fractions.length;
}

export function copyOf({ fractions, low, high, originals }: Chunk): Chunk {
  const copy = fractions.slice();
  return {
    fractions: copy,
    low: low === fractions ? copy : low.slice(),
    high: high?.slice(),
    originals,
  };
}

export function sliceChunk(chunk: Chunk, start: number, end: number): Chunk {
  if (start === 0 && end >= lengthOf(chunk)) return chunk;
  const { fractions, low, high, originals } = chunk;
  const width = (originals?.length ?? 0) / fractions.length;
  return {
    fractions: fractions.subarray(start, end),
    low: low.subarray(start, end),
    high: high?.subarray(start, end),
    originals: originals?.subarray(width * start, width * end),
  };
}
