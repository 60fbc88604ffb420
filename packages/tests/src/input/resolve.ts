// Decides, once, what the data is and what is claimed of it. Nothing later looks at the stream's fields.
import { OptionError } from '@prng/core';
import type { Distribution } from '../distributions/distribution.js';
import { type Expectation, parseExpectation } from '../distributions/expectation.js';
import type { Draws } from '../values/draws.js';
import type { Data } from './data.js';
import type { Hypothesis } from './hypothesis.js';
import { declaredRange } from './scale/inference.js';
import type { Stream } from './stream.js';

/** The options that bear on the hypothesis. They take precedence over the stream's own fields. */
export interface Claimed {
  expect?: Expectation;
  draws?: Draws;
  step?: number;
  independent?: boolean;
  /** The exact tests need cells, even for uniform values. */
  onlyExact?: boolean;
}

export interface Resolved {
  readonly data: Data;
  readonly hypothesis: Hypothesis;
}

function dataOf(stream: Stream): Data {
  if (stream.holdsCounts) return { kind: 'counts' };
  const { scale, storedBits, symbols, length, seek } = stream;
  const ordered = {
    scale,
    storedBits,
    symbols,
    length,
    cost: stream.cost ?? 1,
    isFinite: stream.isFinite === true,
    isChecked: stream.isChecked === true,
  };
  return seek ? { kind: 'seekable', seek, ...ordered } : { kind: 'sequential', ...ordered };
}

function checkExpectationFits(stream: Stream): void {
  if (declaredRange(stream)) {
    throw new OptionError(
      (spell) =>
        `leave out ${spell(stream.range ? 'range' : 'bits')} or ${spell('expect')}, which states the range too`,
    );
  }
  if (stream.scale) {
    throw new OptionError(
      (spell) => `leave out ${spell('expect')}, which applies to code and to data`,
    );
  }
}

function checkStep(step: number, { law, text }: Distribution): void {
  if (!(typeof step === 'number' && step > 0 && step < Infinity)) {
    throw new OptionError((spell) => `${spell('step')} must be a number above 0, not ${step}`);
  }
  if (!law || law.isWhole) {
    throw new OptionError(
      (spell) => `${spell('step')} applies to a distribution of reals, and not to ${text}`,
    );
  }
}

function unstatedHypothesis(
  stream: Stream,
  { draws = stream.draws, step, independent }: Claimed,
): Hypothesis {
  if (step !== undefined || independent === false) {
    throw new OptionError(
      (spell) =>
        `${step === undefined ? spell('independent', false) : spell('step')} needs ${spell('expect')}, which states the distribution`,
    );
  }
  if (stream.isOneOrder) return { kind: 'order' };
  const { range, bits } = stream;
  declaredRange(stream);
  return draws
    ? { kind: 'draws', draws, range, bits }
    : { kind: 'uniform', isStated: false, range, bits };
}

function hypothesisOf(stream: Stream, claimed: Claimed): Hypothesis {
  const { expect = stream.expect, draws = stream.draws, step, independent, onlyExact } = claimed;
  if (expect === undefined) return unstatedHypothesis(stream, claimed);
  const distribution = parseExpectation(expect);
  if (claimed.expect !== undefined) checkExpectationFits(stream);
  if (draws) throw new OptionError((spell) => `leave out ${spell('draws')} or ${spell('expect')}`);
  if (step !== undefined) checkStep(step, distribution);

  const { name, lists, law, lawIfWhole } = distribution;
  if (lists?.kind === 'sample') return lists;
  if (lists) {
    // Code that is handed a list to shuffle has a stream that knows the items.
    const own = stream.expect === undefined ? undefined : parseExpectation(stream.expect).lists;
    return own?.kind === 'permutation' && !lists.items ? own : lists;
  }
  // The batteries for uniform values are the strongest, and need only the range.
  const needsCells = onlyExact || stream.holdsCounts || step !== undefined || independent === false;
  if ((name === 'uniform' || name === 'integers') && !needsCells) {
    const numbers = law?.isWhole ? 'integers' : lawIfWhole ? 'either' : 'reals';
    return { kind: 'uniform', isStated: true, range: law, numbers };
  }
  return { kind: 'distribution', distribution, step };
}

/** Throws on an empty range, an impossible distribution, or claims that do not fit together. */
export function resolve(stream: Stream, claimed: Claimed): Resolved {
  return Object.freeze({
    data: Object.freeze(dataOf(stream)),
    hypothesis: Object.freeze(hypothesisOf(stream, claimed)),
  });
}
