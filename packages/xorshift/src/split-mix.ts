// SplitMix64, of Steele, Lea and Flood, "Fast Splittable Pseudorandom Number Generators" (2014): a
// counter under a hash. Blackman and Vigna advise it for seeding, since near seeds give unrelated words.

/** Stored in an array, a value is cut to 64 bits, and V8 needs to make no bigint of it. */
const counter = /* @__PURE__ */ new BigUint64Array(1);

/** Fills `outputs` with the first outputs for this seed. */
export function splitMix64(outputs: BigUint64Array, seed: bigint): void {
  counter[0] = seed;
  for (let i = 0; i < outputs.length; i++) {
    counter[0] += 0x9e3779b97f4a7c15n;
    outputs[i] = (counter[0] ^ (counter[0] >> 30n)) * 0xbf58476d1ce4e5b9n;
    outputs[i] = (outputs[i] ^ (outputs[i] >> 27n)) * 0x94d049bb133111ebn;
    outputs[i] ^= outputs[i] >> 31n;
  }
}
