// The tests of SmallCrush that read until something happens, so that their length varies.

import { chiSquare, measured, mergedChiSquare } from '../../measurement.js';
import { occupancyPmf } from '../../special/occupancy.js';
import type { StatisticalTest } from '../../test.js';

const STATISTIC = 'chi-square';

/** A gap this long is a failure in itself, and for some generators would never end. */
const LONGEST_GAP = 200_000;

function waitingTest(
  name: string,
  meanLength: number,
  start: StatisticalTest['start'],
): StatisticalTest {
  const needs = Math.round(meanLength);
  return {
    name,
    statistics: [STATISTIC],
    bits: 30,
    needs,
    reads: needs,
    varies: true,
    repetitions: 1,
    start,
  };
}

/** The gaps between words whose bits 9 to 2 are all zero. */
export function gap(gaps = 200_000): StatisticalTest {
  const hit = 1 / 256;
  const perStep = Math.log1p(-hit);
  const last = Math.floor(
    Math.min(Math.log(10 / gaps) / perStep, 1 + Math.log(10 / (gaps * hit)) / perStep),
  );
  const pmf = Array.from(
    { length: last + 1 },
    (_, j) => Math.exp(j * perStep) * (j < last ? hit : 1),
  );
  return waitingTest('gap', gaps / hit, () => {
    const counts = new Int32Array(last + 1);
    let found = 0;
    let misses = 0;
    return {
      get done() {
        return found === gaps || misses === LONGEST_GAP;
      },
      push(words, start) {
        let at = start;
        while (at < words.length && !this.done) {
          const end = Math.min(words.length, at + LONGEST_GAP - misses);
          const from = at;
          while (at < end && words[at] & 0x3fc) at++;
          misses += at - from;
          if (at === end) continue;
          counts[Math.min(misses, last)]++;
          found++;
          misses = 0;
          at++;
        }
        return at;
      },
      finish() {
        if (misses === LONGEST_GAP) return [measured('longest gap', misses, { left: 1, right: 0 })];
        return found === gaps ? [chiSquare(STATISTIC, counts, pmf)] : undefined;
      },
    };
  });
}

/** How many words it takes to see all 16 values of bits 5 to 2. A round gives up after 61. */
export function couponCollector(rounds = 500_000): StatisticalTest {
  const most = 61;
  const pmf = Array.from({ length: most + 1 }, (_, s) =>
    s < 16 ? 0 : occupancyPmf(16, s - 1)[15] / 16,
  );
  pmf.push(1 - occupancyPmf(16, most)[16]);
  const meanLength = pmf.reduce((sum, probability, s) => sum + probability * Math.min(s, most), 0);
  return waitingTest('coupon-collector', rounds * meanLength, () => {
    const counts = new Int32Array(most + 2);
    const state = new Int32Array(3);
    return {
      get done() {
        return state[0] === rounds;
      },
      push(words, start) {
        let played = state[0];
        let seen = state[1];
        let read = state[2];
        let at = start;
        while (at < words.length && played < rounds) {
          seen |= 1 << ((words[at++] >>> 2) & 15);
          if (++read < most && seen !== 0xffff) continue;
          counts[seen === 0xffff ? read : most + 1]++;
          played++;
          seen = read = 0;
        }
        state.set([played, seen, read]);
        return at;
      },
      finish: () => (state[0] === rounds ? [mergedChiSquare(STATISTIC, counts, pmf)] : undefined),
    };
  });
}
