// For a table of values and how often each came. It shows their fit, and nothing of their order.

import { OptionError } from '@prng/core';
import { counted } from '@prng/core/internal';
import type { Distribution } from '../../distributions/distribution.js';
import { parseExpectation } from '../../distributions/expectation.js';
import type {
  DistributionHypothesis,
  Hypothesis,
  UniformHypothesis,
} from '../../input/hypothesis.js';
import { modelText } from '../../input/hypothesis-text.js';
import { declaredRange, type RangeOptions } from '../../input/scale/inference.js';
import { missingEndText } from '../../input/scale/observed-range.js';
import type { StreamBatch } from '../../input/stream.js';
import type { Classifier } from '../../models/cells.js';
import { classifierOf, impossibleValue } from '../../models/distribution-model.js';
import {
  type BatteryResult,
  failuresIn,
  impossibleResult,
  resultsOfOutcomes,
  summarize,
} from '../../results.js';
import { STRICTER_SUSPICION } from '../../selection.js';
import { fitOf } from '../../tests/fit/cell-counts.js';
import { unlessTooFew } from '../../tests/fit/too-few.js';
import { isErrorValue } from '../../values/tokens.js';
import { lengthByEvidence } from '../onset.js';
import type { RunOptions } from '../options.js';
import type { Trial } from '../trial.js';
import { Schedule } from './schedule.js';

const NO_ORDER =
  'A table of counts does not show the order of the values, so that could not be tested.';

const FIT = { name: 'fit', suspectBelow: STRICTER_SUSPICION };

/** These choose among tests of the order, or a part of the stream. */
const NEED_ORDER = ['limit', 'weight', 'tests', 'draws'] as const;

function checkOptionsFit(options: RunOptions): void {
  const refusal = (option: string, value?: string) =>
    new OptionError(
      (spell) =>
        `${spell(option, value)} does not apply to a table of counts, which has no order and gets only the test "${FIT.name}"`,
    );
  const { battery = 'standard', only = FIT.name } = options;
  if (battery !== 'standard') throw refusal('battery', battery);
  const other = [only].flat().find((name) => name.toLowerCase() !== FIT.name);
  if (other !== undefined) throw refusal('only', other);
  const stray = NEED_ORDER.find((option) => (options[option] ?? Infinity) !== Infinity);
  if (stray) throw refusal(stray);
}

/** The distribution that is tested, and what its inference passed over. */
interface Tested {
  distribution: Distribution;
  step?: number;
  passedOver?: string;
}

/** Whole values with a few gaps are a range, of which some never came. */
function equallyLikely(values: unknown[], known: RangeOptions): Tested {
  const between = (min: number, max: number) => parseExpectation({ uniform: { min, max } });
  const declared = declaredRange(known);
  if (declared) return { distribution: between(Number(declared.min), Number(declared.max)) };
  if (new Set(values).size < 2) throw new RangeError('a table of counts needs two values or more');
  const numbers = values.filter((value) => Number.isInteger(value)) as number[];
  const min = numbers.reduce((a, b) => Math.min(a, b), Infinity);
  const max = numbers.reduce((a, b) => Math.max(a, b), -Infinity);
  if (numbers.length === values.length && new Set(numbers).size >= 0.75 * (max - min + 1)) {
    return { distribution: between(min, max), passedOver: missingEndText(min, max) };
  }
  const weights = new Map(values.map((value) => [String(value), 1]));
  return { distribution: { name: 'weights', text: 'equal weights', weights } };
}

type Row = [value: unknown, count: number];

function resultOf(
  table: Row[],
  total: number,
  { distribution, step, passedOver }: Tested,
  { cells, cellOf, description, advice }: Classifier,
  independent?: boolean,
): BatteryResult {
  const notes = [
    `The ${counted(total, 'value')} ${total === 1 ? 'is' : 'are'} taken as ${description}.`,
  ];
  const counts = new Float64Array(cells.probabilities.length);
  for (const [row, [value, count]] of table.entries()) {
    const cell = cellOf(value, row);
    if (cell >= 0) counts[cell] += count;
    if (cell >= 0 || count === 0) continue;
    const results = [impossibleResult(impossibleValue(row, value, distribution, step), count)];
    return { ...summarize(results, notes), showsWithin: Math.ceil(total / count) };
  }
  const results = resultsOfOutcomes(
    FIT,
    unlessTooFew(fitOf(counts, cells, { independent, advice }), total),
    total,
  );
  const onsets = failuresIn(results).map((failure) => lengthByEvidence(total, failure));
  return {
    ...summarize(results, notes),
    showsWithin: onsets.length > 0 ? Math.min(total, 2 * Math.min(...onsets)) : undefined,
    explanation: NO_ORDER,
    ...(passedOver && { passedOver }),
  };
}

export class CountsTable extends Schedule {
  readonly done = false;
  readonly progress = 0;
  readonly kept = undefined;
  readonly #hypothesis: UniformHypothesis | DistributionHypothesis;
  readonly #independent: boolean | undefined;
  readonly #table: Row[] = [];

  /** Throws if the hypothesis or an option needs the order of the values. */
  constructor(hypothesis: Hypothesis, options: RunOptions) {
    super();
    checkOptionsFit(options);
    if (hypothesis.kind !== 'uniform' && hypothesis.kind !== 'distribution') {
      throw new RangeError('shuffles and samples cannot be given as counts');
    }
    this.#independent = options.independent;
    this.#hypothesis = hypothesis;
  }

  push(batch: StreamBatch): Iterable<void> {
    for (const [value, count] of batch as Row[]) {
      if (this.#hypothesis.kind === 'uniform' && isErrorValue(value)) {
        throw new RangeError(`${String(value)} stands for an error, and is no value to be counted`);
      }
      if (!(Number.isSafeInteger(count) && count >= 0)) {
        throw new RangeError(
          `the count of ${String(value)} must be a whole number from 0, not ${String(count)}`,
        );
      }
      this.#table.push([value, count]);
    }
    return [];
  }

  end(): void {}

  results(): Trial {
    const hypothesis = this.#hypothesis;
    const values = this.#table.map(([value]) => value);
    const tested = hypothesis.kind === 'uniform' ? equallyLikely(values, hypothesis) : hypothesis;
    const total = this.#table.reduce((sum, [, count]) => sum + count, 0);
    const classifier = classifierOf(tested.distribution, values, tested.step);
    return {
      result: resultOf(this.#table, total, tested, classifier, this.#independent),
      hypothesis: modelText(classifier.description, hypothesis),
      values: total,
      bytes: 0,
      sample: new Float64Array(0),
    };
  }
}
