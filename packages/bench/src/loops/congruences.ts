// The congruences that both we and the C++ driver run.
export const CONGRUENCES = {
  '10^8': { a: 31415821n, c: 1n, m: 10n ** 8n },
  '2^47 - 127': { a: 126903398710863n, c: 0n, m: 2n ** 47n - 127n },
  '10^15': { a: 3n ** 28n + 20n, c: 7n, m: 10n ** 15n },
  '2^61 - 1': { a: 3n ** 38n, c: 0n, m: 2n ** 61n - 1n },
  '2^64 - 59': { a: 3n ** 39n, c: 0n, m: 2n ** 64n - 59n },
  '2^128': { a: 3n ** 80n + 4n, c: 1n, m: 2n ** 128n },
};

export const COMPLEMENT = { a: 3n ** 39n, c: 0n, m: 2n ** 64n };

export type Modulus = keyof typeof CONGRUENCES;
