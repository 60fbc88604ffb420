// Whole numbers of a wide range may fill every cell and still skip values, as only even ones do.

import type { NumericDistribution } from '../../distributions/distribution.js';
import { countText, expectedText } from '../../evidence.js';
import { bonferroni, type Measurement } from '../../measurement.js';
import type { Cells } from '../../models/cells.js';
import { smallerTail, tailsOfCount } from './spans.js';

const MODULI = [2, 3, 4, 5, 7, 8];

/** Their least common multiple. */
const PERIOD = 840;

/** With fewer cells, each value has a count of its own that is large enough. */
const FEWEST_CELLS = 64;

const placeOf = (k: number) => ((k % PERIOD) + PERIOD) % PERIOD;

/** The probability of each remainder modulo `PERIOD`, and how far that of any class of them may be off. */
function remainderDistribution({ probabilities, label }: Cells, { isOwn }: NumericDistribution) {
  const ofSingles = new Float64Array(PERIOD);
  let [inWideCells, largest] = [0, 0];
  for (let cell = 0; cell < probabilities.length; cell++) {
    const value = label(cell, cell);
    if (typeof value === 'number') ofSingles[placeOf(value)] += probabilities[cell];
    else inWideCells += probabilities[cell];
    largest = Math.max(largest, probabilities[cell]);
  }
  if (isOwn || inWideCells < largest) return { each: ofSingles, slack: inWideCells };
  // Our families have one mode. Two classes of remainders then differ by at most its probability.
  return { each: ofSingles.fill(1 / PERIOD), slack: largest };
}

/** Beyond 2^53 a double has lost its remainders. */
export const needsRemainders = (
  { edges = new Float64Array() }: Cells,
  { isWhole }: NumericDistribution,
): boolean =>
  isWhole === true &&
  edges.length > FEWEST_CELLS &&
  edges.every((edge) => Math.abs(edge) <= 2 ** 53 || !Number.isFinite(edge));

export class Remainders {
  readonly #cells: Cells;
  readonly #numeric: NumericDistribution;
  readonly #counts = new Float64Array(PERIOD);

  constructor(cells: Cells, numeric: NumericDistribution) {
    this.#cells = cells;
    this.#numeric = numeric;
  }

  add(values: Float64Array): void {
    for (let i = 0; i < values.length; i++) this.#counts[placeOf(values[i])]++;
  }

  measure(total: number): Measurement {
    const { each, slack } = remainderDistribution(this.#cells, this.#numeric);
    const classes = MODULI.flatMap((modulus) =>
      Array.from({ length: modulus }, (_, remainder) => {
        const sumOf = (all: Float64Array) =>
          all.reduce((sum, x, place) => (place % modulus === remainder ? sum + x : sum), 0);
        const [observed, probability] = [sumOf(this.#counts), sumOf(each)];
        // A class that cannot occur is left to the cells.
        const pValue =
          probability > 0 ? 2 * smallerTail(tailsOfCount(total, observed, probability, slack)) : 1;
        return { modulus, remainder, observed, expected: total * probability, pValue };
      }),
    );
    const { modulus, remainder, observed, expected, pValue } = classes.reduce((a, b) =>
      b.pValue < a.pValue ? b : a,
    );
    const where = `${remainder} modulo ${modulus}`;
    const evidence = `${countText(observed)} of ${countText(total)} values were ${where}, ${expectedText(expected)}`;
    return {
      ...bonferroni('remainders', observed, pValue, classes.length),
      expected,
      where,
      evidence,
    };
  }
}
