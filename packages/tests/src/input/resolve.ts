// Decides, once, what the data is and what is claimed of it. Nothing later looks at the stream's fields.
import { OptionError } from '@prng/core';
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

function hypothesisOf(stream: Stream, claimed: Claimed): Hypothesis {
  const { range, bits, holdsCounts } = stream;
  const { expect = stream.expect, draws = stream.draws, onlyExact } = claimed;
  if (expect === undefined) {
    declaredRange(stream);
    return draws
      ? { kind: 'sample', draws, range, bits }
      : { kind: 'uniform', isStated: false, range, bits };
  }
  const distribution = parseExpectation(expect);
  if (claimed.expect !== undefined) checkExpectationFits(stream);
  if (draws) {
    throw new OptionError((spell) => `leave out ${spell('draws')} or ${spell('expect')}`);
  }
  if (distribution.name === 'shuffle') return { kind: 'permutation' };
  // The batteries for uniform values are the strongest, and need only the range.
  if (distribution.name === 'uniform' && !onlyExact && !holdsCounts) {
    return { kind: 'uniform', isStated: true, range: distribution.law };
  }
  return { kind: 'distribution', distribution };
}

/** Throws on an empty range, an impossible distribution, or claims that do not fit together. */
export function resolve(stream: Stream, claimed: Claimed): Resolved {
  return Object.freeze({
    data: Object.freeze(dataOf(stream)),
    hypothesis: Object.freeze(hypothesisOf(stream, claimed)),
  });
}
