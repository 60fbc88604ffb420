// How soon a failure shows. The tests that failed are run again on a quarter of their values, a
// sixteenth, and so on, from the shortest up. That takes at most a third of their own time.
import { FAILING } from '../measurement.js';
import type { TestResult } from '../results.js';

const FACTOR = 4;

/** Evidence grows with the length, so this many of `values` would have been just enough. */
export function lengthByEvidence(values: number, { left, right }: TestResult): number {
  const pValue = Math.max(Number.MIN_VALUE, Math.min(left ?? 1, right ?? 1));
  return Math.ceil((values * Math.log(FAILING)) / Math.log(pValue));
}

/** `failsWithin` runs the named tests, and can be asked of lengths from `shortest` to `longest`. */
export function onsetOf(
  failures: TestResult[],
  shortest: number,
  longest: number,
  failsWithin: (length: number, names: string[]) => boolean,
): number {
  const known = Math.min(...failures.map(({ valuesRead }) => valuesRead));
  const lengths: number[] = [];
  for (
    let length = Math.min(longest, Math.ceil(known / FACTOR));
    length >= shortest;
    length = Math.ceil(length / FACTOR)
  )
    lengths.unshift(length);
  const names = failures.map(({ test }) => test);
  const found = lengths.find((length) => failsWithin(length, names));
  if (found !== undefined || known <= FACTOR * longest) return found ?? known;
  const estimate = Math.min(
    ...failures.map((failure) => lengthByEvidence(failure.valuesRead, failure)),
  );
  return Math.min(known, Math.max(FACTOR * longest, 2 * estimate));
}
