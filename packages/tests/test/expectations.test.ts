// How a distribution is stated.
import { expect, test } from 'vitest';
import { exampleExpectations, parseExpectation } from '../src/index.js';

test.each([
  ['normal(100, 15)', 'normal:mean=100,sd=15'],
  ['Normal(100, sd=15)', 'normal:mean=100,sd=15'],
  ['normal:mean=5', 'normal:mean=5,sd=1'],
  ['normal:mean=5 sd=2', 'normal:mean=5,sd=2'],
  ['binomial(12, 1/4)', 'binomial:n=12,p=0.25'],
  ['chi-square(3)', 'chisquare:df=3'],
  ['2d6', 'dice:2d6'],
  ['d6', 'dice:d6'],
  ['4d6kh3 + 1', 'dice:4d6kh3 + 1'],
])('%s is %s', (typed, text) => expect(parseExpectation(typed).text).toBe(text));

test.each(['a=80 b=15', 'a=80;b=15', 'a = 80, b = 15', 'a=80\nb=15'])(
  'weights:%j has two items',
  (given) => {
    expect([...parseExpectation(`weights:${given}`).weights]).toEqual([
      ['a', 80],
      ['b', 15],
    ]);
  },
);

test('a name of an item may hold spaces and brackets', () => {
  const { weights } = parseExpectation('weights:gold coin=80 gem (rare)=15');
  expect([...weights.keys()]).toEqual(['gold coin', 'gem (rare)']);
});

test.each([
  ['gaussian:mean=0', 'normal:mean=0,sd=1'],
  ['exp(2)', 'exponential:rate=2'],
  ['poison:mean=4', 'poisson:mean=4'],
  ['student-t', 't:df=5'],
  ['a=80,b=15', 'weights:coin=60'],
  ['weights:a:80,b:15', 'weights:coin=60'],
  ['weights:a=80&b=15', 'needs a comma'],
  ['normal(0, 1, 5)', 'normal:mean=0,sd=1'],
  ['poisson:lambda=4', 'poisson:mean=4'],
  ['dice:4d6kh5', 'dice:2d6'],
  ['triangular(0, 5, 3)', 'triangular:min=0,mode=1,max=3'],
  ['same-as:old.txt', 'only the command takes a file'],
  [{ sameAs: [1, 2, 3] }, 'needs 100 values'],
  [{ pmf: () => 0.1, min: 1, max: 6 }, 'must sum to 1'],
  [{ pmf: () => 0.1 }, 'min and max'],
  [{ normal: {}, step: 1 }, 'names one distribution'],
])('%j is refused, with %s', (typed, words) =>
  expect(() => parseExpectation(typed)).toThrow(words),
);

test.each(exampleExpectations())('the example %s is right', (text) => {
  expect(parseExpectation(text).name).toBe(text.split(':')[0]);
});

/** The sum of the kept dice in every possible roll. */
function everyRoll(count, sides, keep) {
  return Array.from({ length: sides ** count }, (_, roll) => {
    const faces = Array.from(
      { length: count },
      (_, i) => 1 + (Math.floor(roll / sides ** i) % sides),
    );
    return keep(faces.sort((a, b) => a - b)).reduce((a, b) => a + b);
  });
}

test.each([
  ['4d6kh3', everyRoll(4, 6, (faces) => faces.slice(1))],
  ['5d4kl2', everyRoll(5, 4, (faces) => faces.slice(0, 2))],
  ['2d20kh', everyRoll(2, 20, (faces) => faces.slice(1))],
  ['3-3d5kl2', everyRoll(3, 5, (faces) => faces.slice(0, 2)).map((sum) => 3 - sum)],
  ['1-3d5k1', everyRoll(3, 5, (faces) => faces.slice(2)).map((sum) => 1 - sum)],
])('%s has the probabilities that counting gives', (formula, sums) => {
  const { min, max, pmf } = parseExpectation(formula).law;
  expect([min, max]).toEqual([Math.min(...sums), Math.max(...sums)]);
  for (let k = min; k <= max; k++) {
    expect(sums.length * pmf(k)).toBeCloseTo(sums.filter((sum) => sum === k).length, 8);
  }
});
