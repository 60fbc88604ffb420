// Whether each value is a sum or a difference of two far earlier ones, perhaps with a counter added.
//
// The values before one position are put in a table. For each short lag, that position's value says
// what the long term must be, and a match in the table proposes the long lag. Later values confirm
// it. Second differences follow the same rule, and are free of any added multiple of the position.

import { bonferroni, type Measurement } from '../../measurement.js';
import type { LaggedClaim, LaggedStructure } from '../../structure.js';
import { firstValues, type StatisticalTest, type Supply, sampleTest } from '../../test.js';
import { bitsOf } from '../../values/levels.js';

const LONGEST_LAG = 2 ** 17;
const CONFIRMING = 64;

/** A carry, unseen low bits and a modulus a little below the range move a sum by up to so many steps. */
const SLACK = 16;

/** With fewer bits, too many pairs of lags would be proposed. */
const FEWEST_BITS = 16;

const SIGNS: [long: number, short: number][] = [
  [1, 1],
  [1, -1],
  [-1, 1],
  [-1, -1],
];

/** A bit for each of so many arcs of the circle stays in the cache, and spares most looks into the table. */
const FILTER_BITS = 21;

/** Each of the first `count` points is listed under its top bits, and marks the filter within `slack` of it. */
function tableOf(points: Int32Array, count: number, shift: number, slack: number) {
  const latest = new Int32Array(2 ** (32 - shift)).fill(-1);
  const earlier = new Int32Array(count);
  const filterShift = Math.max(shift - 3, 32 - FILTER_BITS, 33 - Math.clz32(slack));
  const filter = new Int32Array(Math.ceil(2 ** (27 - filterShift)));
  const mark = (cell: number) => {
    filter[cell >> 5] |= 1 << cell;
  };
  for (let i = 0; i < count; i++) {
    earlier[i] = latest[points[i] >>> shift];
    latest[points[i] >>> shift] = i;
    mark((points[i] - slack) >>> filterShift);
    mark((points[i] + slack) >>> filterShift);
  }
  return { latest, earlier, filter, filterShift };
}

/** Points that bunch, or creep, would fit any rule. Of uniform ones, three in four are this far from the last. */
function jumpAbout(points: Int32Array, from: number): boolean {
  let jumps = 0;
  for (let i = from; i < from + CONFIRMING; i++)
    jumps += Number(Math.abs((points[i] - points[i - 1]) | 0) > 2 ** 29);
  return jumps >= CONFIRMING / 4;
}

/** How far the point at `at` is from the sum of its two terms, round the circle. */
function laggedErrorAt({ lags, signs }: LaggedClaim, points: Int32Array, at: number): number {
  return Math.abs(
    (points[at] - signs[0] * points[at - lags[0]] - signs[1] * points[at - lags[1]]) | 0,
  );
}

/** The rule with the shortest long lag that the points from `at` on follow. */
function ruleAt(points: Int32Array, at: number, slack: number): LaggedClaim | undefined {
  if (!jumpAbout(points, at)) return undefined;
  const shift = Math.max(Math.clz32(at), 33 - Math.clz32(slack));
  const { latest, earlier, filter, filterShift } = tableOf(points, at, shift, slack);
  // Values that come again and again would fill a list, and be proposed without end.
  let budget = 16 * SIGNS.length * at * (1 + at / 2 ** (32 - shift));
  let best: LaggedClaim | undefined;

  function propose(cell: number, wanted: number, short: number, signs: [number, number]): void {
    for (let i = latest[cell]; i >= 0 && budget > 0; i = earlier[i], budget--) {
      if (
        Math.abs((points[i] - wanted) | 0) > slack ||
        at - i <= short ||
        (best && at - i >= best.lags[0])
      )
        continue;
      const rule: LaggedClaim = { lags: [at - i, short], signs, slack };
      let next = at + 1;
      while (next <= at + CONFIRMING && laggedErrorAt(rule, points, next) <= slack) next++;
      if (next > at + CONFIRMING) best = rule;
    }
  }

  for (const signs of SIGNS) {
    const [ofLong, ofShort] = signs;
    for (let short = 1; short < at; short++) {
      const wanted = Math.imul(ofLong, points[at] - Math.imul(ofShort, points[at - short]));
      const cell = wanted >>> filterShift;
      if ((filter[cell >> 5] & (1 << cell)) === 0) continue;
      const low = (wanted - slack) >>> shift;
      const high = (wanted + slack) >>> shift;
      propose(low, wanted, short, signs);
      if (high !== low) propose(high, wanted, short, signs);
    }
  }
  return best;
}

const STATISTIC = 'long lag';

function measure(fractions: Uint32Array, bits: number, isStrict?: boolean): Measurement {
  const values = new Int32Array(fractions.buffer, fractions.byteOffset, fractions.length);
  const differences = new Int32Array(values.length - 2);
  for (let i = 0; i < differences.length; i++)
    differences[i] = values[i + 2] - 2 * values[i + 1] + values[i];
  const at = differences.length - CONFIRMING - 1;
  const slack = SLACK * 2 ** (32 - bits);
  const plain = ruleAt(values, at, slack);
  const rule = plain ?? ruleAt(differences, at, slack);
  if (!rule) return bonferroni(STATISTIC, 0, 1, 1);

  const { lags, signs } = rule;
  const claim = { ...rule, ...(!plain && { hasCounter: true }) };
  const operation = signs[0] === signs[1] ? 'sum' : 'difference';
  const structure: LaggedStructure[] = [
    { kind: 'lagged', lags, operation, signs, ...(!plain && { hasCounter: true }) },
  ];
  const pValue = ((2 * SLACK + 1) / 2 ** bits) ** CONFIRMING;
  const result = bonferroni(STATISTIC, lags[0], pValue, SIGNS.length * at ** 2);
  return {
    ...result,
    where: `lags ${lags.join(' and ')}`,
    structure,
    claims: [claim],
    harmless: !isStrict,
  };
}

export function laggedSumTests({ levels, values, isStrict }: Supply): StatisticalTest[] {
  const bits = bitsOf(levels);
  if (bits < FEWEST_BITS) return [];
  // The proposals grow as the square of the lags, over the number of levels.
  const reach = Math.min(LONGEST_LAG, Math.floor(Math.sqrt(2 ** (bits + 10))));
  const plan = {
    name: 'lagged-sums',
    statistics: [STATISTIC],
    ...firstValues(Math.min(values, reach + CONFIRMING + 4)),
  };
  return [sampleTest(plan, (sample) => [measure(sample, bits, isStrict)])];
}
