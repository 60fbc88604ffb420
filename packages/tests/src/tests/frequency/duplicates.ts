import { countRepeats } from '../../counting/repeats.js';
import { countText, expectedText } from '../../evidence.js';
import { poisson } from '../../measurement.js';
import { meanCollisions } from '../../special/occupancy.js';
import { firstValues, type StatisticalTest, sampleTest } from '../../test.js';
import { type Lane, settingOn } from '../lanes.js';

/** Among fewer different values, repeats are the rule, and the frequency test says more. */
const FEWEST_LEVELS = 100;

/**
 * Whether values come again as often as chance has them. A generator that permutes 32 bits of state
 * gives no value twice, and one that maps them many to one gives too many. The count is a sum of
 * independent coins, so the Poisson distribution of its exact mean can only overstate its tails.
 */
export function duplicateTests(lane: Lane, values: number): StatisticalTest[] {
  if (lane.levels < FEWEST_LEVELS) return [];
  const plan = {
    name: 'duplicates',
    setting: settingOn(lane),
    statistics: ['count'],
    view: lane.of,
    ...firstValues(Math.min(values, lane.levels)),
  };
  const test = sampleTest(plan, (sample) => {
    const expected = meanCollisions(sample.length, lane.levels);
    const repeats = countRepeats(sample, 1);
    const evidence = `${repeats === 0 ? 'no value repeats' : repeats === 1 ? '1 value repeats an earlier one' : `${countText(repeats)} values repeat earlier ones`} among ${countText(sample.length)}, ${expectedText(expected)}`;
    return [{ ...poisson('count', repeats, expected), expected, evidence }];
  });
  return [test];
}
