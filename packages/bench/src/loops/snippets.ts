// Generators as people paste them: a closure over a few integers, with no checks and no other service.

/** Blackman and Vigna's xoshiro128++. */
export function xoshiro128Snippet(seed: number): () => number {
  let a = seed | 0;
  let b = 0x243f6a88;
  let c = 0x13198a2e;
  let d = 0x03707344;
  return () => {
    const sum = (a + d) | 0;
    const output = (((sum << 7) | (sum >>> 25)) + a) >>> 0;
    const shifted = b << 9;
    c ^= a;
    d ^= b;
    b ^= c;
    a ^= d;
    c ^= shifted;
    d = (d << 11) | (d >>> 21);
    return output;
  };
}

/** The same, with its state in a typed array. */
export function xoshiro128ArraySnippet(seed: number): () => number {
  const s = Int32Array.of(seed, 0x243f6a88, 0x13198a2e, 0x03707344);
  return () => {
    const sum = (s[0] + s[3]) | 0;
    const output = (((sum << 7) | (sum >>> 25)) + s[0]) >>> 0;
    const shifted = s[1] << 9;
    s[2] ^= s[0];
    s[3] ^= s[1];
    s[1] ^= s[2];
    s[0] ^= s[3];
    s[2] ^= shifted;
    s[3] = (s[3] << 11) | (s[3] >>> 21);
    return output;
  };
}

/** Ettinger's mulberry32, the shortest in common use. Its period is only 2^32. */
export function mulberry32Snippet(seed: number): () => number {
  let counter = seed | 0;
  return () => {
    counter = (counter + 0x6d2b79f5) | 0;
    let x = Math.imul(counter ^ (counter >>> 15), counter | 1);
    x ^= x + Math.imul(x ^ (x >>> 7), x | 61);
    return (x ^ (x >>> 14)) >>> 0;
  };
}
