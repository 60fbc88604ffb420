// Generators that people use, good and flawed, each as a function that gives 32-bit words.
// They share one seeding: Z holds outputs of SplitMix64 from the state 1, and W their top halves.

const u64 = (x) => BigInt.asUintN(64, x);
const high = (x) => Number(BigInt.asUintN(32, x >> 32n));
const low = (x) => Number(BigInt.asUintN(32, x));
const rotl = (x, by) => (x << by) | (x >>> (32 - by));
const rotl64 = (x, by) => u64((x << by) | (x >> (64n - by)));

/** Keeps a 64-bit state in a typed array, where V8 need not allocate a bigint for each step. */
const cells = (...values) => BigUint64Array.from(values);

function splitmix64(seed) {
  const s = cells(seed);
  return () => {
    s[0] += 0x9e3779b97f4a7c15n;
    let z = u64((s[0] ^ (s[0] >> 30n)) * 0xbf58476d1ce4e5b9n);
    z = u64((z ^ (z >> 27n)) * 0x94d049bb133111ebn);
    return z ^ (z >> 31n);
  };
}

const Z = Array.from({ length: 1024 }, splitmix64(1n));
const W = Z.map(high);

/** Gives 31-bit values a fair lowest bit. */
function padded(next) {
  const bits = splitmix64(Z[1023]);
  return () => 2 * next() + Number(bits() >> 63n);
}

/** The sequence that starts with the first `length` of W. `term` gets a function for x[n - lag]. */
function lagged(length, term) {
  const ring = new Int32Array(1024);
  ring.set(W.slice(0, length));
  let n = length;
  const back = (lag) => ring[(n - lag) & 1023];
  return () => {
    ring[n & 1023] = term(back);
    return ring[n++ & 1023];
  };
}

function iterated(start, step) {
  let x = start;
  return () => {
    x = step(x);
    return x;
  };
}

function xorshift128(output) {
  const s = cells(Z[0], Z[1]);
  return () => {
    const t = s[0] ^ u64(s[0] << 23n);
    s[0] = s[1];
    s[1] = t ^ (t >> 17n) ^ s[1] ^ (s[1] >> 26n);
    return output(s);
  };
}

function xoshiro(s, shift, rotate, output) {
  return () => {
    const result = output(s);
    const t = s[1] << shift;
    s[2] ^= s[0];
    s[3] ^= s[1];
    s[1] ^= s[2];
    s[0] ^= s[3];
    s[2] ^= t;
    s[3] = rotate(s[3]);
    return result;
  };
}

const xoshiro128 = (output) =>
  xoshiro(Int32Array.from(W.slice(0, 4)), 9, (d) => rotl(d, 11), output);
const xoshiro256 = (output) => xoshiro(cells(...Z.slice(0, 4)), 17n, (d) => rotl64(d, 45n), output);

const t800 = () => lagged(25, (x) => x(18) ^ (x(25) >>> 1) ^ (x(25) & 1 ? 0x8ebfd028 : 0));

const mapped = (next, change) => () => change(next());

function chacha8() {
  const input = Int32Array.of(
    0x61707865,
    0x3320646e,
    0x79622d32,
    0x6b206574,
    ...W.slice(0, 8),
    0,
    0,
    0,
    0,
  );
  const x = new Int32Array(16);
  const half = (a, b, d, by) => {
    x[a] += x[b];
    x[d] = rotl(x[d] ^ x[a], by);
  };
  const mix = (a, b, c, d) => {
    half(a, b, d, 16);
    half(c, d, b, 12);
    half(a, b, d, 8);
    half(c, d, b, 7);
  };
  let at = 16;
  return () => {
    if (at === 16) {
      x.set(input);
      for (let round = 0; round < 4; round++) {
        for (let i = 0; i < 4; i++) mix(i, 4 + i, 8 + i, 12 + i);
        for (let i = 0; i < 4; i++)
          mix(i, 4 + ((i + 1) % 4), 8 + ((i + 2) % 4), 12 + ((i + 3) % 4));
      }
      for (let i = 0; i < 16; i++) x[i] += input[i];
      input[12]++;
      at = 0;
    }
    return x[at++];
  };
}

export const ZOO = {
  randu: () => padded(iterated((W[0] >>> 1) | 1, (x) => Math.imul(65539, x) & 0x7fffffff)),
  minstd: () => padded(iterated((W[0] % (2 ** 31 - 2)) + 1, (x) => (16807 * x) % (2 ** 31 - 1))),
  lcg32: () => iterated(W[0], (x) => (Math.imul(69069, x) + 1) | 0),
  java48: () =>
    mapped(
      iterated(Z[0], (x) => BigInt.asUintN(48, 0x5deece66dn * x + 11n)),
      (x) => low(x >> 16n),
    ),
  lcg64hi: () =>
    mapped(
      iterated(Z[0], (x) => u64(6364136223846793005n * x + 1442695040888963407n)),
      high,
    ),
  glibc: () =>
    padded(
      mapped(
        lagged(31, (x) => x(31) + x(3)),
        (x) => x >>> 1,
      ),
    ),
  lfib55: () => lagged(55, (x) => x(55) + x(24)),
  xorshift32: () =>
    iterated(W[0], (x) => {
      const y = x ^ (x << 13);
      const z = y ^ (y >>> 17);
      return z ^ (z << 5);
    }),
  xorshift128: () =>
    lagged(4, (x) => {
      const t = x(4) ^ (x(4) << 11);
      return x(1) ^ (x(1) >>> 19) ^ t ^ (t >>> 8);
    }),
  xorwow() {
    const counter = iterated(W[5], (d) => (d + 362437) | 0);
    const next = lagged(5, (x) => {
      const t = x(5) ^ (x(5) >>> 2);
      return x(1) ^ (x(1) << 4) ^ t ^ (t << 1);
    });
    return () => next() + counter();
  },
  xorshift128p_lo: () => xorshift128((s) => low(s[0] + s[1])),
  xorshift128p_hi: () => xorshift128((s) => high(s[0] + s[1])),
  v8: () => xorshift128((s) => high(s[0])),
  xorshift64s_lo() {
    const next = iterated(Z[0], (x) => {
      const y = x ^ (x >> 12n);
      const z = y ^ u64(y << 25n);
      return z ^ (z >> 27n);
    });
    return () => low(next() * 0x2545f4914f6cdd1dn);
  },
  xoshiro128p: () => xoshiro128((s) => s[0] + s[3]),
  xoshiro256p_lo: () => xoshiro256((s) => low(s[0] + s[3])),
  taus88() {
    const [a, b, c] = [
      [13, 19, 0xfffffffe, 12],
      [2, 25, 0xfffffff8, 4],
      [3, 11, 0xfffffff0, 17],
    ].map(([q, r, m, s], i) =>
      iterated(W[i] | 256, (v) => ((v & m) << s) ^ (((v << q) ^ v) >>> r)),
    );
    return () => a() ^ b() ^ c();
  },
  t800,
  tt800: () =>
    mapped(t800(), (x) => {
      const y = x ^ ((x << 7) & 0x2b5b2500);
      return y ^ ((y << 15) & 0xdb8b0000);
    }),
  mt19937() {
    const next = lagged(624, (x) => {
      const u = (x(624) & 0x80000000) | (x(623) & 0x7fffffff);
      return x(227) ^ (u >>> 1) ^ (u & 1 ? 0x9908b0df : 0);
    });
    return () => {
      let y = next();
      y ^= y >>> 11;
      y ^= (y << 7) & 0x9d2c5680;
      y ^= (y << 15) & 0xefc60000;
      return y ^ (y >>> 18);
    };
  },
  r250: () => lagged(250, (x) => x(250) ^ x(147)),
  mulberry32: () =>
    mapped(
      iterated(W[0], (x) => (x + 0x6d2b79f5) | 0),
      (x) => {
        let t = Math.imul(x ^ (x >>> 15), x | 1);
        t ^= t + Math.imul(t ^ (t >>> 7), t | 61);
        return t ^ (t >>> 14);
      },
    ),
  alea() {
    let carry = 1;
    return lagged(3, (x) => {
      const t = 2091639 * (x(3) >>> 0) + carry;
      carry = Math.floor(t / 2 ** 32);
      return t;
    });
  },
  wichmann_hill() {
    const [a, b, c] = [
      [171, 30269],
      [172, 30307],
      [170, 30323],
    ].map(([times, m], i) =>
      mapped(
        iterated((W[i] % 30000) + 1, (x) => (times * x) % m),
        (x) => x / m,
      ),
    );
    return () => Math.floor(2 ** 32 * ((a() + b() + c()) % 1));
  },
  rc4() {
    const S = Uint8Array.from({ length: 256 }, (_, k) => k);
    let i = 0;
    let j = 0;
    const swap = (key) => {
      const t = S[i];
      j = (j + t + key) & 255;
      S[i] = S[j];
      S[j] = t;
    };
    for (; i < 256; i++) swap(W[i] >>> 24);
    i = 0;
    j = 0;
    const byte = () => {
      i = (i + 1) & 255;
      swap(0);
      return S[(S[i] + S[j]) & 255];
    };
    for (let k = 0; k < 256; k++) byte();
    return () => (byte() << 24) | (byte() << 16) | (byte() << 8) | byte();
  },
  middle_square: () => iterated(W[0], (x) => low((BigInt(x) * BigInt(x)) >> 16n)),
  jsf16() {
    const s = Uint16Array.from(W.slice(0, 4), (w) => w >>> 16);
    const rotl16 = (x, by) => (x << by) | (x >>> (16 - by));
    const draw = () => {
      const e = s[0] - rotl16(s[1], 13);
      s[0] = s[1] ^ rotl16(s[2], 8);
      s[1] = s[2] + s[3];
      s[2] = s[3] + e;
      s[3] = e + s[0];
      return s[3];
    };
    return () => draw() | (draw() << 16);
  },
  weyl_weak() {
    const s = cells(Z[0], 0n);
    const halves = new Uint32Array(s.buffer);
    return () => {
      s[0] += 0x9e3779b97f4a7c15n;
      s[1] = (s[0] ^ (s[0] >> 32n)) * 0xd6e8feb86659fd93n;
      return halves[3];
    };
  },
  pcg32() {
    const s = cells(Z[0]);
    return () => {
      const x = s[0];
      s[0] = 6364136223846793005n * x + 1442695040888963407n;
      return rotl(low((x ^ (x >> 18n)) >> 27n), 32 - Number(x >> 59n));
    };
  },
  xoshiro128ss: () => xoshiro128((s) => Math.imul(rotl(Math.imul(5, s[1]), 7), 9)),
  xoshiro256ss: () => xoshiro256((s) => high(rotl64(u64(5n * s[1]), 7n) * 9n)),
  sfc32() {
    const s = Int32Array.from(W.slice(0, 4));
    return () => {
      const t = (s[0] + s[1] + s[3]++) | 0;
      s[0] = s[1] ^ (s[1] >>> 9);
      s[1] = Math.imul(9, s[2]);
      s[2] = rotl(s[2], 21) + t;
      return t;
    };
  },
  mrg32k3a() {
    const component = (start, m, [a, b, c]) => {
      let [x3, x2, x1] = start.map((w) => (w >>> 1) | 1);
      return () => {
        [x3, x2, x1] = [x2, x1, (((a * x1 + b * x2 + c * x3) % m) + m) % m];
        return x1;
      };
    };
    const m = 4294967087;
    const p = component(W.slice(0, 3), m, [0, 1403580, -810728]);
    const q = component(W.slice(3, 6), 4294944443, [527612, 0, -1370589]);
    return () => {
      const z = p() - q();
      return Math.floor(((z > 0 ? z : z + m) * 2 ** 32) / (m + 1));
    };
  },
  chacha8,
};

export function wordsOf(next, count) {
  const words = new Uint32Array(count);
  for (let i = 0; i < count; i++) words[i] = next();
  return words;
}

/** The stream without an end, a chunk at a time. */
export function* chunksOf(next) {
  for (;;) yield wordsOf(next, 2 ** 16);
}
