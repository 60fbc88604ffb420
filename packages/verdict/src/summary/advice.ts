// The one thing to do. A new generator helps only where the generator is at fault.
import { TEST_TRAITS } from '@prng/tests/internal';
import type { Figures } from '../outcome.js';
import { type Cause, categoryOf, OF_THE_DISTRIBUTION } from './causes.js';

/** Where the values come from, as far as advice depends on that. */
export interface Origin {
  /** One of our generators. */
  isOurs: boolean;
  /** They are few, or have a stated distribution, so that code has made them from other random numbers. */
  isMapped: boolean;
  /** For a binary file: a sentence on its bits that never change. */
  stuckBits?: string;
}

const FIRST_CHOICE = 'xoshiro256pp from @prng/xorshift';

const FISHER_YATES =
  'Shuffle as Fisher and Yates do: from the last place down, swap place i with one of the places 0 to i, itself included.';

/** The two ends came half as often as the others. */
function hasHalvedEnds({ deviations, notes }: Figures): boolean {
  const ends = deviations
    .slice(0, 2)
    .filter(({ observed, expected }) => Math.abs(observed / expected - 0.58) < 0.2);
  const [least, greatest] = ends.map(({ value }) => Number(value)).sort((a, b) => a - b);
  return notes.some(
    (note) =>
      new RegExp(`from ${least} to ${greatest}\\b`).test(note) ||
      note.includes(`min=${least},max=${greatest}`),
  );
}

function onTheDistribution(report: Figures, test: string): string {
  const category = categoryOf(test);
  if (category === 'permutation')
    return report.call
      ? FISHER_YATES
      : `Check how the items are mixed. If code does it: ${FISHER_YATES}`;
  if (hasHalvedEnds(report)) {
    return 'Rounding to nearest, as Math.round does, gives each end half a share. If these were rounded, use min + Math.floor(u * (max - min + 1)).';
  }
  if (category === 'fit' || category === 'support') {
    return 'Check the stated parameters, and then how the values are made: a comparison that is off by one, or a variance in place of a deviation, does this.';
  }
  return report.call
    ? 'Check how the code turns random numbers into these values, since a remainder, a rounding or a sum makes some likelier. If that is meant, state their distribution.'
    : 'Check that the values were read as you meant, and should be equally likely. If so, examine what makes them, such as the die, the device or the code that maps random numbers to them.';
}

function onFailure(report: Figures, { found }: Cause, origin: Origin): string | undefined {
  if ((report.streams ?? 1) > 1 && 'test' in found) {
    return 'Judge one stream alone. If that passes, the streams depend on each other: hash your seeds, or cut one stream into substreams.';
  }
  if (origin.isOurs) return `Use ${FIRST_CHOICE} instead.`;
  if (origin.stuckBits)
    return 'Find what holds that bit, such as a wire, a mask or a conversion on the way to the file.';
  if (!('test' in found)) {
    if ('resumes' in found && found.resumes) return `Seed once, and use ${FIRST_CHOICE} instead.`;
    return report.call
      ? `Use ${FIRST_CHOICE} instead.`
      : `These come from a weak generator. Replace it, for example with ${FIRST_CHOICE}.`;
  }
  // The explanation has said what to do.
  if (report.explanation && !report.deviations.length) return undefined;
  if (OF_THE_DISTRIBUTION.includes(found.test)) return onTheDistribution(report, found.test);
  if (categoryOf(found.test) === 'drift')
    return 'Find what changed along the way, such as wear, warmth or a setting, and judge the parts one by one.';
  if (categoryOf(found.test) === 'repetition')
    return 'Check whether some values were recorded twice, or a generator was given the same seed again.';
  if (!report.call)
    return 'Check that the values were read as you meant, and are in the order in which they came. If so, examine what makes them.';
  if (origin.isMapped)
    return 'Check whether the code uses a random number twice, or remembers earlier values. If not, judge the generator under it by itself.';
  if (TEST_TRAITS.get(found.test)?.blamesScaling) {
    return 'Check how the code cuts or scales its numbers, since a mask, a remainder or a product beyond 2^53 loses bits.';
  }
  return `Use ${FIRST_CHOICE} instead.`;
}

const OF_USE: Record<string, string | undefined> = {
  'related-seeds': 'Hash your seeds, or use one stream for all.',
  'overlapping-seeds': 'Hash your seeds, or use one stream for all.',
  'related-streams': 'Let the seed decide the whole state, or use one stream for all.',
  'coarse-resolution': 'Make each float of 32 bits or more.',
};

export function adviceOn(report: Figures, causes: Cause[], origin: Origin): string | undefined {
  const { verdict, warningCodes, passedOver } = report;
  if (verdict === 'fail') return onFailure(report, causes[0], origin);
  if (passedOver)
    return 'If it is not meant, declare the range or the width of the values, and they will fail.';
  if (warningCodes.some((code) => !OF_USE[code])) return `For new work, prefer ${FIRST_CHOICE}.`;
  return OF_USE[warningCodes[0]];
}
