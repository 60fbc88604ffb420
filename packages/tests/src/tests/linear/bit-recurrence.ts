// The linear complexity of single bit positions.
import { berlekampMassey, exponents, linearComplexity } from '@prng/gf2/algebra';
import { bonferroni, FAILING, type Measurement } from '../../measurement.js';
import type { LinearStructure } from '../../structure.js';
import type { StatisticalTest, Supply } from '../../test.js';
import { bitsText } from '../bits-text.js';
import { bitsFrom, bitsOfColumn, type Column, columnTests } from '../columns.js';

/** The time grows as the square of the length, so only the likeliest positions are read far. */
const SHORT_LENGTH = 2 ** 11;
const LONG_LENGTH = 2 ** 16;

/** A recurrence no longer than this has a period that a program can run through. */
const LONGEST_FAILING = 32;

/** The probability that n fair bits have a recurrence of this degree or less. */
function probabilityOfDegree(degree: number, n: number): number {
  return 2 * degree > n ? 1 : (2 ** (2 * degree + 1 - n) + 2 ** -n) / 3;
}

interface Recurrence {
  column: Column;
  /** Its exponents, which are worked out only for one that chance cannot explain. */
  terms(): number[];
  degree: number;
  pValue: number;
}

function recurrenceOf(column: Column, length: number): Recurrence {
  const bits = bitsOfColumn(column, length);
  const degree = linearComplexity(bits);
  let known: number[] | undefined;
  const terms = () => {
    known ??= exponents(berlekampMassey(bits).polynomial);
    return known;
  };
  return { column, terms, degree, pValue: probabilityOfDegree(degree, length) };
}

/** Whether a column obeys the recurrence at 32 places in a row, in each of 16 parts of it. */
function obeys({ words }: Column, { terms, degree }: Recurrence, count: number): boolean {
  const starts = Array.from({ length: 16 }, (_, i) => Math.floor((i * (count - degree - 32)) / 15));
  return starts.every(
    (start) => terms().reduce((sum, term) => sum ^ bitsFrom(words, start + term), 0) === 0,
  );
}

/** The recurrences that chance cannot explain, by rising degree, each with all positions that follow it. */
function groupsOf(found: Recurrence[], others: Column[], count: number) {
  const groups = new Map<string, { degree: number; exponents: number[]; bits: number[] }>();
  for (const recurrence of found) {
    const { degree, terms, column } = recurrence;
    const followers = [column, ...others.filter((other) => obeys(other, recurrence, count))];
    const known = groups.get(String(terms()))?.bits ?? [];
    const bits = [...new Set([...known, ...followers.map(({ bit }) => bit)])].sort((a, b) => a - b);
    groups.set(String(terms()), { degree, exponents: terms(), bits });
  }
  return [...groups.values()].sort((a, b) => a.degree - b.degree);
}

function leastComplexity(columns: Column[], count: number): Measurement {
  const isCertain = ({ pValue }: Recurrence) => pValue * 2 * columns.length < FAILING;
  const short = columns.map((column) => recurrenceOf(column, Math.min(count, SHORT_LENGTH)));
  const open = short.filter((recurrence) => !isCertain(recurrence)).map(({ column }) => column);
  // Carries move upwards, so the lowest bits are the simplest. The top one is often all that is used.
  const likeliest = count > SHORT_LENGTH ? [open[0], open[1], open.at(-1)] : [];
  const long: Recurrence[] = [];
  for (const column of new Set(likeliest)) {
    const isExplained =
      column && long.some((other) => isCertain(other) && obeys(column, other, count));
    if (column && !isExplained) long.push(recurrenceOf(column, count));
  }

  const all = [...short, ...long];
  const found = all.filter(isCertain);
  const least =
    found.length > 0
      ? found.reduce((a, b) => (b.degree < a.degree ? b : a))
      : all.reduce((a, b) => (b.pValue <= a.pValue ? b : a));
  const groups = groupsOf(found, open, count);
  const structure = groups.map(
    ({ degree, bits }): LinearStructure => ({ kind: 'linear', degree, bits }),
  );
  const result = bonferroni('least degree', least.degree, least.pValue, 2 * columns.length);
  return {
    ...result,
    // It is a low degree that is unlikely.
    left: result.right,
    right: 1,
    where: bitsText(structure[0]?.bits ?? [least.column.bit]),
    bits: structure.flatMap(({ degree, bits }) => (degree <= LONGEST_FAILING ? bits : [])),
    structure,
    claims: groups.map(({ exponents, bits }) => ({
      exponents,
      bits: bits.map((bit) => bit - columns[0].bit),
    })),
    harmless: found.length > 0 && least.degree > LONGEST_FAILING,
  };
}

/** Whether some bit position follows a linear recurrence over GF(2). */
export function bitRecurrenceTests(supply: Supply): StatisticalTest[] {
  const plan = { name: 'bit-recurrence', statistics: ['least degree'], most: LONG_LENGTH };
  return columnTests(supply, plan, (columns, count) => [leastComplexity(columns, count)]);
}
