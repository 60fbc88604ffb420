// SHA-512, of FIPS 180-4, for Python's text seeds. The platform's own is asynchronous, and a seed is not.

const wrap = (x: bigint) => BigInt.asUintN(64, x);
const rotate = (x: bigint, by: bigint) => wrap((x >> by) | (x << (64n - by)));

/** The first 64 bits after the point in that root of each of the first primes. */
function rootFractions(count: number, degree: bigint): bigint[] {
  const primes: bigint[] = [];
  for (let n = 2n; primes.length < count; n++)
    if (primes.every((p) => n % p !== 0n)) primes.push(n);
  return primes.map((prime) => {
    let root = 0n;
    for (let bit = 1n << 68n; bit > 0n; bit >>= 1n) {
      if ((root | bit) ** degree <= prime << (64n * degree)) root |= bit;
    }
    return wrap(root);
  });
}

let constants: { start: bigint[]; rounds: bigint[] } | undefined;

function scheduleOf(block: DataView): bigint[] {
  const words = Array.from({ length: 16 }, (_, i) => block.getBigUint64(8 * i));
  for (let t = 16; t < 80; t++) {
    const far = words[t - 15];
    const near = words[t - 2];
    const ofFar = rotate(far, 1n) ^ rotate(far, 8n) ^ (far >> 7n);
    const ofNear = rotate(near, 19n) ^ rotate(near, 61n) ^ (near >> 6n);
    words.push(wrap(words[t - 16] + ofFar + words[t - 7] + ofNear));
  }
  return words;
}

function compress(hash: bigint[], block: DataView, rounds: bigint[]): bigint[] {
  const last = scheduleOf(block).reduce(([a, b, c, d, e, f, g, h], word, t) => {
    const choice = (e & f) ^ (~e & g);
    const majority = (a & b) ^ (a & c) ^ (b & c);
    const first =
      h + (rotate(e, 14n) ^ rotate(e, 18n) ^ rotate(e, 41n)) + choice + rounds[t] + word;
    const second = (rotate(a, 28n) ^ rotate(a, 34n) ^ rotate(a, 39n)) + majority;
    return [wrap(first + second), a, b, c, wrap(d + first), e, f, g];
  }, hash);
  return hash.map((word, i) => wrap(word + last[i]));
}

/** The digest, as one big-endian integer. */
export function sha512(message: Uint8Array): bigint {
  constants ??= { start: rootFractions(8, 2n), rounds: rootFractions(80, 3n) };
  // A 1 bit follows the message, and its length in bits ends the last block, in 16 bytes.
  const padded = new Uint8Array(128 * Math.ceil((message.length + 17) / 128));
  padded.set(message);
  padded[message.length] = 0x80;
  new DataView(padded.buffer).setBigUint64(padded.length - 8, 8n * BigInt(message.length));
  let hash = constants.start;
  for (let at = 0; at < padded.length; at += 128) {
    hash = compress(hash, new DataView(padded.buffer, at, 128), constants.rounds);
  }
  return hash.reduce((digest, word) => (digest << 64n) | word);
}
