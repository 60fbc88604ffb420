// Binary rank on overlapping windows: whether some xor of bits from nearby values is constant.
import { fairBitsOf } from '@prng/core/integers';
import { countText } from '../../evidence.js';
import { bonferroni, type Measurement } from '../../measurement.js';
import type { RankStructure, XorTerm } from '../../structure.js';
import { countingTest, type StatisticalTest, type Supply } from '../../test.js';
import { bitsText } from '../bits-text.js';
import { type Column, columnsOfWords, columnTests } from '../columns.js';
import {
  type ConstantSum,
  constantSums,
  FALSE_SUM,
  fewestTerms,
  linearBitsIn,
  MOST_VALUES_FOR_LINEARITY,
  valuesForMatrix,
} from './constant-sums.js';

const STATISTIC = 'constant sums';
const NAMES = { name: 'binary-rank', statistics: [STATISTIC] };

/** The bits in a row of the matrices of `standard`. Whole 32-bit words then take 34 kB. */
const ROW_BITS = 8192;

/** Narrower values have too few bits to be worth taking together. */
const FEWEST_BITS = 8;

/** A program can meet a sum of so few bits without meaning to xor anything, so it is a failure. */
const MOST_FAILING_TERMS = 16;

/** Fewer values would not show that the bits of a shift register are linear by themselves. */
const FEWEST_FAILING_VALUES = 4096;

/** Fewer bits of each value reach further back. Carries move upwards, so low bits are the simplest. */
function choicesOf(columns: Column[]): Column[][] {
  const lowest = (count: number) => columns.filter((_, i) => i % 32 < count);
  // Of one word, a single bit is left to `bit-recurrence`.
  return [columns, lowest(4), ...(columns.length > 32 ? [lowest(1)] : [])];
}

/** With as many independent sums as positions, each position can be solved for alone. */
const areAllLinear = (sums: number, columns: Column[]) => sums >= columns.length;

interface Find {
  sum: ConstantSum;
  /** It holds in so many of the first values. */
  values: number;
  terms?: XorTerm[];
}

function findsIn(chosen: Column[], count: number): Find[] {
  const { sums, values } = constantSums(chosen, count, ROW_BITS);
  return sums.map((sum) => ({ sum, values }));
}

/** The first sum of few terms that the linearity of single bits does not explain. */
function failingFind(finds: Find[], columns: Column[], count: number): Find | undefined {
  if (count < FEWEST_FAILING_VALUES) return undefined;
  const linear = linearBitsIn(
    finds.map(({ sum }) => sum),
    columns,
    count,
  );
  // The recurrence of a linear bit may have been added to another sum, and hide how few its terms are.
  const others = columns.filter(({ bit }) => !linear.has(bit));
  const ofOthers = linear.size > 0 && others.length > 0 ? findsIn(others, count) : [];
  return [...ofOthers, ...finds]
    .filter(({ sum }) => !sum.bits.every((bit) => linear.has(bit)))
    .map((find) => ({ ...find, terms: fewestTerms(find.sum) }))
    .find(({ terms }) => terms.length <= MOST_FAILING_TERMS);
}

function measure(columns: Column[], count: number, isStrict?: boolean): Measurement {
  const matrices = choicesOf(columns).map((chosen) => findsIn(chosen, count));
  const finds = matrices.flat();
  if (finds.length === 0) return bonferroni(STATISTIC, 0, 1, 1);

  const isRegister = areAllLinear(matrices[0].length, columns);
  const failing = isRegister ? undefined : failingFind(finds, columns, count);
  const { sum, values, terms } = failing ?? finds[0];
  const { bits, window } = sum;
  const span = terms ? Math.max(window, 1 + terms[terms.length - 1].lag) : window;
  const structure: RankStructure[] = [
    { kind: 'rank', bits, window: span, values, ...(terms && { terms }) },
  ];
  const independent = Math.max(...matrices.map(({ length }) => length));
  return {
    ...bonferroni(STATISTIC, independent, FALSE_SUM, matrices.length),
    structure,
    evidence: `some xor of ${bitsText(bits)} from ${span === 1 ? 'one value' : `${countText(span)} successive values`} was the same at all ${countText(values - span + 1)} places`,
    harmless: !isStrict && !failing,
  };
}

export function linearSumTests(supply: Supply): StatisticalTest[] {
  if (fairBitsOf(supply.exactLevels) < FEWEST_BITS) return [];
  return columnTests(supply, { ...NAMES, most: 2 * ROW_BITS }, (columns, count) => [
    measure(columns, count, supply.isStrict),
  ]);
}

/**
 * The further matrices of `deep`: the bits in a row, and the word from which it is filled. The time grows
 * as the square of the bits, and each takes a few hundredths of the work so far.
 */
const WIDER_MATRICES = [
  { rowBits: 2 ** 14, dueAt: 2 ** 20 },
  { rowBits: 2 ** 15, dueAt: 2 ** 24 },
  { rowBits: 2 ** 16, dueAt: 2 ** 28 },
  { rowBits: 2 ** 17, dueAt: 2 ** 32 },
];

/** Sums among linear bits are passed over here: so long a recurrence as mt19937's is only structure. */
function widerTest({ rowBits, dueAt }: (typeof WIDER_MATRICES)[number]): StatisticalTest {
  const needs = valuesForMatrix(rowBits, 32);
  const wanted = Math.max(needs, MOST_VALUES_FOR_LINEARITY);
  return countingTest({
    ...NAMES,
    setting: `windows of ${rowBits / 32} words`,
    share: (start, length) => (start === dueAt && length >= needs ? Math.min(length, wanted) : 0),
    count({ low: words }) {
      const columns = columnsOfWords(words);
      const { sums } = constantSums(columns, words.length, rowBits);
      if (areAllLinear(sums.length, columns)) return Float64Array.of(0, 0);
      const linear = linearBitsIn(sums, columns, words.length);
      const failing = sums.filter(({ bits }) => !bits.every((bit) => linear.has(bit)));
      return Float64Array.of(failing.length, failing[0]?.window ?? 0);
    },
    conclude: ({ cells: [sums, window] }) => [
      {
        ...bonferroni(STATISTIC, sums, sums > 0 ? FALSE_SUM : 1, 1),
        evidence: `some xor of bits from ${countText(window)} successive words was the same at all ${countText(needs - window + 1)} places`,
      },
    ],
  });
}

export const widerLinearSumTests = (): StatisticalTest[] => WIDER_MATRICES.map(widerTest);
