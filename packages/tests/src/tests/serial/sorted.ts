// The tests of SmallCrush that sort their samples.

import { countRepeats, toSpacings } from '../../counting/repeats.js';
import { sortKeys } from '../../counting/sort.js';
import { chiSquare, measured, poisson } from '../../measurement.js';
import { andersonDarlingTails } from '../../special/anderson-darling.js';
import { meanCollisions } from '../../special/occupancy.js';
import { type StatisticalTest, sampleTest } from '../../test.js';

/** Repeated spacings between birthdays in a year of 2^60 days. */
export function birthdaySpacings(blocks = 5_000_000): StatisticalTest {
  const plan = { name: 'birthday-spacings', statistics: ['repeats'], bits: 30, blockLength: 2 };
  const write = (words: Uint32Array, keys: Uint32Array) => {
    for (let i = 0; i < words.length; i += 2) {
      keys[i] = (words[i + 1] >>> 2) << 4;
      keys[i + 1] = (words[i] & 0xfffffffc) | (words[i + 1] >>> 30);
    }
  };
  return sampleTest({ ...plan, blocks, width: 2, write }, (keys) => {
    toSpacings(keys);
    return [poisson('repeats', countRepeats(keys, 2), blocks ** 3 / (4 * 2 ** 60))];
  });
}

/** Pairs that fall in an occupied one of 2^32 cells. */
export function collision(blocks = 5_000_000): StatisticalTest {
  const plan = { name: 'collision', statistics: ['collisions'], bits: 16, blockLength: 2 };
  const write = (words: Uint32Array, keys: Uint32Array) => {
    for (let i = 0, k = 0; i < words.length; i += 2, k++) {
      keys[k] = (words[i] & 0xffff0000) | (words[i + 1] >>> 16);
    }
  };
  return sampleTest({ ...plan, blocks, write }, (keys) => [
    poisson('collisions', countRepeats(keys, 1), meanCollisions(blocks, 2 ** 32)),
  ]);
}

function sixthPower(word: number): number {
  const u = word / 2 ** 32;
  const cube = u * u * u;
  return cube * cube;
}

/** A key for each six words: the largest, and above it that one's sixth power. */
function writeMaxima(words: Uint32Array, keys: Uint32Array): void {
  for (let i = 0, k = 0; i < words.length; i += 6, k += 2) {
    let largest = words[i];
    // A mask, since a branch on the comparison would often be mispredicted.
    for (let j = 1; j < 6; j++) {
      largest = (largest ^ ((largest ^ words[i + j]) & -Number(words[i + j] > largest))) >>> 0;
    }
    keys[k] = largest;
    keys[k + 1] = sixthPower(largest) * 2 ** 32;
  }
}

/** The sixth power of the largest of six values should be uniform. */
export function maximumOfT(blocks = 2_000_000): StatisticalTest {
  const statistics = ['chi-square', 'Anderson-Darling'];
  const plan = { name: 'max-of-t', statistics, bits: 20, blockLength: 6, blocks };
  return sampleTest({ ...plan, width: 2, write: writeMaxima }, (keys) => {
    sortKeys(keys);
    const counts = new Int32Array(blocks / 20);
    // With 1 added to each term the sum stays small, and so does its rounding error.
    let sum = 0;
    for (let i = 0; i < blocks; i++) {
      const v = sixthPower(keys[2 * i]);
      counts[(v * counts.length) | 0]++;
      const share = (2 * i + 1) / blocks;
      sum +=
        1 +
        share * Math.log(Math.max(v, 2 ** -53)) +
        (2 - share) * Math.log(Math.max(1 - v, 2 ** -53));
    }
    const tails = andersonDarlingTails(-sum);
    return [
      chiSquare(statistics[0], counts, new Float64Array(counts.length).fill(1 / counts.length)),
      // SmallCrush reports the left tail here.
      { ...measured(statistics[1], -sum, tails), p: tails.left },
    ];
  });
}
