import { countText, expectedText } from '../../evidence.js';
import { measured } from '../../measurement.js';
import { binomialTails } from '../../special/binomial.js';
import { allValues, blockTest, type StatisticalTest, type Supply } from '../../test.js';

/** How often a value comes twice running, which is exactly binomial. People who make up numbers avoid it. */
export function repeatTests({ naming, exactLevels, values }: Supply): StatisticalTest[] {
  if (!naming) return [];
  const plan = { name: 'repeats', statistics: ['count'], ...allValues(values) };
  const test = blockTest({ ...plan, view: ({ low }) => low }, () => {
    let before = -1;
    let repeats = 0;
    return {
      read(places, start, end) {
        let found = Number(places[start] === before);
        for (let i = start + 1; i < end; i++) found += Number(places[i] === places[i - 1]);
        repeats += found;
        before = places[end - 1];
      },
      conclude(count) {
        const expected = (count - 1) / exactLevels;
        const evidence = `${repeats === 0 ? 'none' : countText(repeats)} of ${countText(count)} values equalled the one before, ${expectedText(expected)}`;
        return [
          {
            ...measured('count', repeats, binomialTails(count - 1, repeats, 1 / exactLevels)),
            expected,
            evidence,
          },
        ];
      },
    };
  });
  return [test];
}
