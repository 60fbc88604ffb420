import { mergedChiSquare } from '../../measurement.js';
import { binomial } from '../../special/binomial.js';
import { blockTest, type StatisticalTest } from '../../test.js';

const STEPS = 150;
/** From further out than this, ten steps do not reach zero. */
const REACH = 12;

/**
 * Tables for ten steps at once. `counts`, by the step before, the position and the steps, holds in
 * three bytes the odd times spent above zero, the returns to zero and the changes of sign.
 */
function tenStepTables() {
  const counts = new Int32Array(2 * (REACH + 1) * 1024);
  const moves = new Int32Array(1024);
  const peaks = new Int32Array(1024);
  for (let index = 0; index < counts.length; index++) {
    const start = 2 * (index >> 11) - REACH;
    let position = start;
    let previous = (index >> 10) & 1;
    let peak = start;
    for (let time = 1; time <= 10; time++) {
      const up = (index >> (10 - time)) & 1;
      if (position === 0 && up === previous) counts[index] += 1 << 16;
      position += 2 * up - 1;
      if (position === 0) counts[index] += 1 << 8;
      if (position > 0 && time % 2 === 1) counts[index] += 1;
      peak = Math.max(peak, position);
      previous = up;
    }
    moves[index & 1023] = position - start;
    peaks[index & 1023] = peak - start;
  }
  return { counts, moves, peaks };
}

/** The probability of each value of: heads, maximum, half the time above zero, returns, sign changes. */
const PMFS: Record<string, (k: number) => number> = {
  H: (k) => binomial(STEPS, k),
  M: (k) => binomial(STEPS, STEPS / 2 + Math.ceil(k / 2)),
  J: (k) => binomial(2 * k, k) * binomial(STEPS - 2 * k, STEPS / 2 - k),
  R: (k) => binomial(STEPS - k, STEPS / 2),
  C: (k) => 2 * binomial(STEPS - 1, STEPS / 2 + k),
};

/** Five features of walks of 150 steps, taken from the top 30 bits of five words. */
export function randomWalk(blocks = 1_000_000): StatisticalTest {
  const statistics = Object.keys(PMFS);
  return blockTest({ name: 'random-walk', statistics, bits: 30, blockLength: 5, blocks }, () => {
    const { counts, moves, peaks } = tenStepTables();
    const tallies = statistics.map(() => new Int32Array(STEPS + 1));
    const [heads, maxima, above, returns, changes] = tallies;
    return {
      read(words, start, end) {
        for (let at = start; at < end; at += 5) {
          // The walk's first step is no change of sign, as if the one before had been its opposite.
          let position = 0;
          let peak = 0;
          let packed = 0;
          let previous = ~words[at] >>> 31;
          for (let i = at; i < at + 5; i++) {
            for (let shift = 22; shift > 0; shift -= 10) {
              const steps = (words[i] >>> shift) & 1023;
              const near = Math.max(-REACH, Math.min(REACH, position));
              packed += counts[((near + REACH + previous) << 10) | steps];
              peak = Math.max(peak, position + peaks[steps]);
              position += moves[steps];
              previous = steps & 1;
            }
          }
          heads[(position + STEPS) >> 1]++;
          maxima[peak]++;
          above[packed & 255]++;
          returns[(packed >> 8) & 255]++;
          changes[packed >> 16]++;
        }
      },
      conclude: () =>
        statistics.map((name, i) =>
          mergedChiSquare(
            name,
            tallies[i],
            Array.from(tallies[i], (_, k) => PMFS[name](k)),
          ),
        ),
    };
  });
}
