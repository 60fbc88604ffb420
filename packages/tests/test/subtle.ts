// Generators whose flaws only the tests of rank, lags, xor weights and half-words show. Each fills an array.
import { goodWideWords, goodWords } from '@prng/test-kit/good-source';

const cells = (label, count) => goodWideWords(label, count);

/** Numerical Recipes' ranq2: a xorshift, xored with a multiply-with-carry. */
export function ranq2(count, multiplier = 4294957665n, [a, b, c] = [17n, 31n, 8n]) {
  const s = cells('ranq2', 2);
  return new BigUint64Array(count).map(() => {
    s[0] ^= s[0] >> a;
    s[0] ^= s[0] << b;
    s[0] ^= s[0] >> c;
    s[1] = multiplier * (s[1] & 0xffffffffn) + (s[1] >> 32n);
    return s[0] ^ s[1];
  });
}

/** The top halves of a lagged Fibonacci generator of 64 bits, with `step` times the position added. */
export function laggedTops(count, long, short, sign, step = 0) {
  const x = cells('lagged', count + long);
  for (let n = long; n < x.length; n++) x[n] = x[n - long] + BigInt(sign) * x[n - short];
  return Uint32Array.from(
    { length: count },
    (_, n) => Number(x[n + long] >> 32n) + Math.imul(n, step),
  );
}

/** Marsaglia, Zaman and Tsang's subtract-with-borrow, less a Weyl sequence. */
export function borrowLessWeyl(count) {
  const x = Float64Array.from(goodWords('borrow', count + 43));
  for (let n = 43, borrow = 0; n < x.length; n++) {
    const difference = x[n - 22] - x[n - 43] - borrow;
    borrow = Number(difference < 0);
    x[n] = difference + borrow * (2 ** 32 - 5);
  }
  return Uint32Array.from({ length: count }, (_, n) => x[n + 43] + Math.imul(n, 362436069));
}

/** A counter under Wang's hash. */
export function wangCounter(count, step = 0x9e3779b97f4a7c15n) {
  const z = cells('wang', 2);
  return new BigUint64Array(count).map(() => {
    z[1] += step;
    z[0] = ~z[1] + (z[1] << 21n);
    z[0] = (z[0] ^ (z[0] >> 24n)) * 265n;
    z[0] = (z[0] ^ (z[0] >> 14n)) * 21n;
    z[0] ^= z[0] >> 28n;
    return z[0] + (z[0] << 31n);
  });
}

/** Chunks without end of the xor of the halves of a 16-bit multiply-with-carry. */
export function* foldedCarry(multiplier = 63885) {
  let t = 123456789;
  for (;;) {
    const halves = new Uint16Array(2 ** 17);
    for (let i = 0; i < halves.length; i++) {
      t = (Math.imul(multiplier, t & 0xffff) + (t >>> 16)) | 0;
      halves[i] = t ^ (t >>> 16);
    }
    yield new Uint32Array(halves.buffer);
  }
}

/** Chunks without end of sfc8. */
export function* sfc8() {
  let [a, b, c, k] = [11, 22, 33, 1];
  for (;;) {
    const bytes = new Uint8Array(2 ** 18);
    for (let i = 0; i < bytes.length; i++) {
      const t = (a + b + k) & 255;
      k = (k + 1) & 255;
      a = b ^ (b >> 2);
      b = (3 * c) & 255;
      c = (((c << 3) | (c >> 5)) + t) & 255;
      bytes[i] = t;
    }
    yield new Uint32Array(bytes.buffer);
  }
}

const rotl = (x, by) => (x << by) | (x >>> (32 - by));

/** The words x[n] that `step` makes, with its other sequence y, from good first ones. */
function pairOfLagged(count, step) {
  const lag = 4096;
  const [x, y] = ['x', 'y'].map((label) => goodWords(label, count + lag));
  for (let n = lag; n < x.length; n++) step(x, y, n);
  return x.subarray(lag);
}

/** x[n] = rotl(x[n-1], 11) + not x[n-lag]. The lowest bit of a sum is linear. */
export const rotatedSum = (count, lag = 32) =>
  pairOfLagged(count, (x, _y, n) => {
    x[n] = rotl(x[n - 1], 11) + ~x[n - lag];
  });

/** Two lagged sequences that feed each other, of which the one made by a sum is given. */
export const crossedSum = (count) =>
  pairOfLagged(count, (u, v, n) => {
    u[n] = u[n - 13] + v[n - 19];
    v[n] = rotl(u[n - 13], 11) ^ v[n - 19];
  });

export const crossedRotatedSum = (count) =>
  pairOfLagged(count, (v, u, n) => {
    v[n] = rotl(v[n - 1], 11) + u[n - 13];
    u[n] = u[n - 13] ^ v[n - 19];
  });

/** Chunks without end of a chaotic generator on three 16-bit words. */
export function* chaotic16([a, b, c] = [1, 2, 3]) {
  const rotl16 = (x, by) => ((x << by) | (x >>> (16 - by))) & 0xffff;
  for (;;) {
    const halves = new Uint16Array(2 ** 17);
    for (let i = 0; i < halves.length; i++) {
      const t = rotl16(a, 3) ^ b ^ 0xffff;
      a = (b + c) & 0xffff;
      b = c;
      c = (t + rotl16(c, 5)) & 0xffff;
      halves[i] = t;
    }
    yield halves;
  }
}

/** Chunks without end of RANROT, which gives each block of 17 words in reverse. */
export function* ranrot() {
  const x = goodWords('ranrot', 17);
  for (;;) {
    const words = new Uint32Array(17 * 4096);
    for (let at = 0; at < words.length; at += 17) {
      for (let k = 0; k < 17; k++) x[k] = rotl(x[k], 9) + rotl(x[(k + 8) % 17], 13);
      for (let k = 0; k < 17; k++) words[at + k] = x[16 - k];
    }
    yield words;
  }
}
