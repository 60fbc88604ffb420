// Streams that change their source part-way, and a replay of whatever a report claims of them.
import { goodWords } from '@prng/test-kit/good-source';
import { expect } from 'vitest';

const word = (label) => goodWords(label, 1)[0];

function congruence(a, c, m, output) {
  return (label, count) => {
    let x = ((BigInt(word(label)) * 0x9e3779b97f4a7c15n) % m) | 1n;
    return Uint32Array.from({ length: count }, () => {
      x = (a * x + c) % m;
      return Number(output(x));
    });
  };
}

function recurring(memory, term) {
  return (label, count) => {
    const x = goodWords(label, count + 8 * memory);
    for (let n = memory; n < x.length; n++) x[n] = term((lag) => x[n - lag]);
    return x.subarray(8 * memory);
  };
}

/** Each gives so many 32-bit words from a seed, and comes with the kind of structure that it has. */
export const FAMILIES = [
  ['whole states', 'congruential', congruence(69069n, 1n, 2n ** 32n, (x) => x)],
  ['top bits', 'congruential', congruence(25214903917n, 11n, 2n ** 48n, (x) => x >> 16n)],
  ['a lagged sum', 'lagged', recurring(55, (x) => x(55) + x(24))],
  [
    'a shift register',
    'linear',
    recurring(4, (x) => {
      const t = x(4) ^ (x(4) << 11);
      return x(1) ^ (x(1) >>> 19) ^ t ^ (t >>> 8);
    }),
  ],
  [
    'a twisted register',
    'linear',
    recurring(25, (x) => x(18) ^ (x(25) >>> 1) ^ (x(25) & 1 ? 0x8ebfd028 : 0)),
  ],
  [
    'a cycle',
    undefined,
    (label, count) => {
      const turn = goodWords(label, 700);
      return Uint32Array.from({ length: count }, (_, i) => turn[i % 700]);
    },
  ],
];

function parityOf(bits) {
  let parity = 0;
  for (let rest = bits; rest > 0n; rest >>= 48n) {
    const part = Number(BigInt.asUintN(48, rest));
    parity ^= part ^ (part / 2 ** 32);
  }
  for (const shift of [16, 8, 4, 2, 1]) parity ^= parity >>> shift;
  return parity & 1;
}

/** The length of the shortest recurrence of some bits, as Massey (1969) finds it, or one above 1,000. */
function complexityOf(bits) {
  let [current, earlier, shift, length, window] = [1n, 1n, 0n, 0, 0n];
  for (let n = 0; n < bits.length && length <= 1000; n++) {
    window = BigInt.asUintN(1024, (window << 1n) | BigInt(bits[n]));
    shift++;
    if (parityOf(window & current) === 0) continue;
    const next = current ^ (earlier << shift);
    if (2 * length <= n) [earlier, shift, length] = [current, 0n, n + 1 - length];
    current = next;
  }
  return length;
}

/** Gaussian elimination on rows of 32-bit words, which it changes. */
function hasFullRank(rows, columns) {
  let rest = rows;
  for (let column = 0; column < columns; column++) {
    const [at, mask] = [column >> 5, 1 << (column & 31)];
    const pivot = rest.find((row) => row[at] & mask);
    if (!pivot) return false;
    rest = rest.filter((row) => row !== pivot);
    for (const row of rest) {
      if (row[at] & mask) for (let i = at; i < row.length; i++) row[i] ^= pivot[i];
    }
  }
  return true;
}

/** Some xor is the same in all windows just if their differences from the first lack full rank. */
function hasConstantXor(values, { bits, window }) {
  const columns = window * bits.length;
  const rows = Array.from({ length: values.length - window + 1 }, (_, start) => {
    const row = new Int32Array(Math.ceil(columns / 32));
    for (let column = 0; column < columns; column++) {
      const [place, bit] = [Math.floor(column / bits.length), bits[column % bits.length]];
      row[column >> 5] |= (((values[start + place] ^ values[place]) >>> bit) & 1) << (column & 31);
    }
    return row;
  });
  return rows.length > columns && !hasFullRank(rows, columns);
}

const nearZero = (sum, slack) => Math.abs(sum | 0) <= slack;

/** Whether all these values follow the structure. */
function follows(values, found) {
  const all = (from, fits) => values.every((_, n) => n < from || fits(n));
  if (found.kind === 'cycle')
    return all(found.start + found.length, (n) => values[n] === values[n - found.length]);
  if (found.kind === 'linear') {
    return [found.bits[0], found.bits.at(-1)].every(
      (bit) => complexityOf([...values].map((value) => (value >>> bit) & 1)) <= found.degree,
    );
  }
  if (found.kind === 'lagged') {
    const {
      lags: [long, short],
      signs,
    } = found;
    return all(long, (n) =>
      nearZero(values[n] - signs[0] * values[n - long] - signs[1] * values[n - short], 3),
    );
  }
  if (found.kind === 'carry') return true;
  if (found.kind === 'rank') return hasConstantXor(values.subarray(0, found.values), found);
  if (found.increment !== null && !found.isTruncated) {
    const [a, c, m] = [found.multiplier, found.increment, found.modulus].map(BigInt);
    return all(1, (n) => (a * BigInt(values[n - 1]) + c) % m === BigInt(values[n]));
  }
  const sumAt = (n) =>
    found.relation.reduce((sum, h, i) => sum + h * values[n - found.relation.length + 1 + i], 0);
  const slack = 2 * found.relation.reduce((sum, h) => sum + Math.abs(h), 0);
  return all(found.relation.length, (n) =>
    nearZero(sumAt(n) - sumAt(found.relation.length), slack),
  );
}

export function expectTrueClaims(values, { structure, period, spectral }) {
  for (const found of structure) {
    expect(follows(values.subarray(0, found.holdsFor), found), JSON.stringify(found)).toBe(true);
  }
  const cycle = structure.find(({ kind }) => kind === 'cycle');
  expect([period ?? null, spectral ?? null], JSON.stringify(structure)).toEqual([
    cycle && period !== undefined ? String(cycle.length) : null,
    null,
  ]);
}

export const spliced = (first, second, at) =>
  Uint32Array.from(first, (value, i) => (i < at ? value : second[i]));
export const pointIn = (label, from, to) => from + (word(`point ${label}`) % (to - from));
