import {
  FAULTY_SHUFFLES,
  fisherYates,
  LOOT,
  normal,
  pickOf,
  RIGHT_SAMPLERS,
  sampleOf,
  uniformsOf,
} from '@prng/test-kit/variates';
import { describe, expect, test } from 'vitest';
import { assertDistribution, parseExpectation, runTests } from '../src/index.js';
import { hypergeometricTail } from '../src/special/hypergeometric.js';
import vectors from './vectors/distributions.json';

const failing = ({ results }) =>
  results
    .filter(({ verdict }) => verdict === 'fail')
    .map(({ test, statistic }) => `${test} ${statistic}`);
const evidenceOf = ({ results }) => results.map(({ evidence }) => evidence).join();
const judged = (count, sampler, expected?) =>
  runTests(sampleOf('expected', count, sampler), { expect: expected });

test.each(Object.entries(vectors.tails))("both tails of %s are SciPy's", (text, points) => {
  for (const [x, left, right] of points) {
    const tails = parseExpectation(text).law.tails(x);
    expect(tails.left / left).toBeCloseTo(1, 5);
    expect(tails.right / right).toBeCloseTo(1, 5);
  }
});

test('dice and draws without replacement have the chances that counting gives', () => {
  const { law } = parseExpectation('dice:2d6-1d4+1');
  const sums = Array.from(
    { length: 144 },
    (_, i) => (i % 6) + (Math.floor(i / 6) % 6) - Math.floor(i / 36) + 2,
  );
  expect([law.min, law.max]).toEqual([-1, 12]);
  for (let sum = -1; sum < 12; sum++) {
    expect(144 * law.tails(sum).right).toBeCloseTo(sums.filter((other) => other > sum).length, 9);
  }
  // Of the 70 ways to draw 4 of 8, one has none of the 4 hits, and 16 have one.
  expect([1, 3].map((k) => 70 * hypergeometricTail(8, 4, 4, k))).toEqual([
    expect.closeTo(17, 9),
    expect.closeTo(17, 9),
  ]);
});

test.each(RIGHT_SAMPLERS)('%s pass', (_name, expected, sampler) => {
  const result = judged(5000, sampler, expected);
  expect([result.verdict, result.deviations]).toEqual(['pass', []]);
});

describe.each(FAULTY_SHUFFLES)('%s', (_name, shuffle, ofSix, ofDeck) => {
  test.each([
    [6, ofSix],
    [52, ofDeck],
  ])('is rejected with %i items', (size, count) => {
    expect(failing(judged(4 * count, (u) => shuffle(u, size), 'shuffle')).join()).toContain(
      'shuffle',
    );
  });
});

test('a slight bias in a long shuffle shows in its regions', () => {
  const [, naive] = FAULTY_SHUFFLES[1];
  expect(failing(judged(200, (u) => naive(u, 1000), 'shuffle'))).toEqual(['shuffle regions']);
});

test('a shuffle that never moves the last item is told so', () => {
  const result = judged(60, (u) => [...fisherYates(u, 3), 4], 'shuffle');
  expect(result.deviations[0]).toEqual({ value: 4, position: 4, observed: 60, expected: 15 });
  expect(evidenceOf(result)).toContain('4 is last in every shuffle');
  expect(judged(60, (u) => fisherYates(u, 4), 'shuffle').verdict).toBe('skipped');
});

test.each([
  ['lower tail', (u) => Math.max(-3, normal(u))],
  ['upper tail', (u) => Math.min(3, normal(u))],
  ['middle', (u) => 1.02 * normal(u)],
  ['commonest', (u) => (u() < 0.001 ? 0.5 : normal(u))],
  ['rarest', (u) => [normal(u), normal(u)].find((x) => x < 0.5 || x > 0.51) ?? 0],
  ['chi-square', (u) => normal(u) + 0.04],
])('a fault of a normal sampler fails its %s', (statistic, sampler) => {
  expect(failing(judged(200_000, sampler, 'normal'))).toContain(`fit ${statistic}`);
});

test('the wrong spread is named', () => {
  expect(evidenceOf(judged(40_000, (u) => 0.7 * normal(u), 'normal'))).toMatch(
    /deviation is 0.(69|70)\d* where 1 is expected/,
  );
});

test('a rare value is judged by its exact tail, where chi-square would reject it', () => {
  const values = Array.from({ length: 1000 }, (_, i) => (i % 333 === 100 ? 'relic' : 'coin'));
  const { results } = runTests(values, { expect: 'weights:coin=9999,relic=1', only: 'fit' });
  expect(results.find(({ statistic }) => statistic === 'commonest').right / 2).toBeCloseTo(
    1.5e-4,
    4,
  );
});

test('values that fit, but not in their order, fail', () => {
  const loot = sampleOf('order', 4000, pickOf(LOOT));
  expect(
    failing(
      runTests(loot.flatMap((item) => [item, item]).slice(0, 4000), { expect: { weights: LOOT } }),
    ),
  ).toContain('successors pairs');
  const normals = sampleOf('order', 3000, normal);
  expect(failing(runTests([...normals, ...normals.slice(0, 40)], { expect: 'normal' }))).toEqual([
    'repeated-stretch length',
  ]);
  expect(
    failing(
      runTests(
        normals.map((x, i) => x + 0.6 * (i / 3000 - 0.5)),
        { expect: 'normal' },
      ),
    ),
  ).toContain('drift trend');
});

test.each([
  [{ weights: { ...LOOT, sword: 0 } }, pickOf(LOOT), 'sword', 'value 151: "sword" cannot come'],
  [
    'dice:2d6',
    (u) => 2 + Math.floor(6 * u()) + Math.floor(6 * u()),
    13,
    'value 151: 13 cannot come',
  ],
  ['poisson:mean=1', (u) => Math.floor(2 * u()), 0.5, 'value 151: 0.5 cannot come'],
  ['normal', normal, Number.NaN, 'value 151: NaN cannot come'],
  ['uniform:min=0,max=1', (u) => u(), 1.5, 'value 151: 1.5 is outside'],
  [
    'shuffle',
    (u) => fisherYates(u, 4),
    [1, 2, 2, 4],
    'value 151: the shuffle has 2 in place 3, and has lost 3',
  ],
])('what %j cannot give fails with its position', (expected, sampler, stray, message) => {
  const result = runTests(sampleOf('stray', 300, sampler).with(150, stray), { expect: expected });
  expect([result.verdict, evidenceOf(result)]).toEqual(['fail', expect.stringContaining(message)]);
});

test.each([
  ['levy', /no distribution "levy"; choose weights, dice, shuffle, sample/],
  ['beta:a=2', /b is missing/],
  ['poisson', /mean is missing/],
  ['normal:mean=0,sd=-1', /sd of normal must be 0 or more, not -1/],
  ['normal:mu=0,sd=1', /no parameter "mu"/],
  ['binomial:n=2.5,p=0.5', /n of binomial must be a whole number/],
  ['weights:a=1,b=-2', /weight of "b" must not be negative/],
  ['weights:a=1,a=2', /"a" twice/],
  ['weights:a=0', /weight above 0/],
  ['dice:2x6', /written as 2d6/],
  ['uniform:min=1,max=1', /min below max/],
  [{ cdf: () => 2 }, /probabilities from 0 to 1/],
  ['shuffle', /is not a shuffle/],
])('%j is refused', (expected, message) => {
  expect(() => judged(200, (u) => u(), expected)).toThrow(message);
});

test('shuffles of unequal length are refused', () => {
  expect(() =>
    runTests(
      [
        [1, 2, 3],
        [3, 1, 2],
        [2, 1],
      ],
      { expect: 'shuffle' },
    ),
  ).toThrow(/value 3: .*unequal length/);
});

describe('uniform values', () => {
  const below = (levels) => (u) => Math.floor(levels * u());

  test('one that never comes is named', () => {
    const result = runTests(sampleOf('cards', 2000, below(51)), { range: { min: 0, max: 51 } });
    expect(result.deviations).toEqual([
      { value: 51, observed: 0, expected: expect.closeTo(2000 / 52, 9) },
    ]);
    expect(
      result.results.find(({ statistic }) => statistic === 'rarest').right /
        (52 * (51 / 52) ** 2000),
    ).toBeCloseTo(1, 9);
    expect(result.verdict).toBe('fail');
  });

  test('halved ends are named', () => {
    expect(evidenceOf(judged(4000, (u) => Math.round(1 + 9 * u())))).toMatch(
      /1 and 10 came \d+ and \d+ times in 4,000, where 400 were expected/,
    );
  });

  test.each([
    ['one kind', 2, (share) => (share < 0.5 ? 0.4 : 0.6)],
    ['trend', 2, (share) => 0.35 + 0.3 * share],
    ['parts', 2, (share) => (Math.floor(16 * share) % 2 ? 0.4 : 0.6)],
  ])('a bias that drifts fails its %s', (statistic, _levels, chanceAt) => {
    const coins = sampleOf('drift', 4000, (u) => u()).map((x, i) => Number(x < chanceAt(i / 4000)));
    expect(failing(runTests(coins))).toContain(`drift ${statistic}`);
  });

  test('a steady bias is no drift', () => {
    expect(failing(judged(4000, (u) => Number(u() < 0.8))).join()).not.toContain('drift');
  });

  test('too few immediate repeats fail', () => {
    const digits = sampleOf('repeats', 300, below(10)).filter(
      (digit, i, all) => digit !== all[i - 1],
    );
    const result = runTests(digits);
    expect(
      result.results.find(({ test }) => test === 'repeats').left / 0.9 ** (digits.length - 1),
    ).toBeCloseTo(1, 9);
    expect(result.verdict).toBe('fail');
  });

  test('skewed counts are called not uniform', () => {
    const [, , poisson] = RIGHT_SAMPLERS.find(([name]) => name === 'Poisson');
    expect(runTests(sampleOf('skew', 4000, poisson), { bits: 4 }).explanation).toMatch(
      /not uniform.*--expect/,
    );
  });
});

describe('assertDistribution', () => {
  const drawing =
    (sampler, u = uniformsOf('assert')) =>
    () =>
      sampler(u);

  test('passes right code, and names what is off in wrong code', () => {
    assertDistribution(drawing(pickOf(LOOT)), { weights: LOOT });
    expect(() =>
      assertDistribution(drawing(pickOf({ ...LOOT, coin: 61, gem: 4 })), { weights: LOOT }),
    ).toThrow(/gem came [\d,]+ times in 250,000, where 12,500 were expected/);
  });

  test('takes a shuffle that uses one array again, and draws as often as it is told', () => {
    const [u, deck] = [uniformsOf('in place'), [1, 2, 3, 4]];
    let calls = 0;
    assertDistribution(() => ++calls && Object.assign(deck, fisherYates(u, 4)), 'shuffle', {
      draws: 777,
    });
    expect(calls).toBe(777);
  });

  test('fails values that alternate, or cannot occur', () => {
    let turn = 0;
    expect(() => assertDistribution(() => turn++ % 2, 'weights:0=1,1=1', { draws: 1000 })).toThrow(
      /separate pairs/,
    );
    expect(() => assertDistribution(() => -1, 'exponential')).toThrow(/value 1: -1 cannot come/);
    expect(() => assertDistribution(Math.random, 'uniform', { draws: 5 })).toThrow(/draws/);
  });
});

test('of two items, whose tails are equal, the rare one is listed as the worse', () => {
  for (let gems = 900; gems < 920; gems++) {
    const drops = Array.from({ length: 10_000 }, (_, i) => (i < gems ? 'gem' : 'coin'));
    const { deviations } = runTests(drops, { expect: 'weights:coin=95,gem=5', only: 'fit' });
    expect(deviations[0].value).toBe('gem');
  }
});

test('a few different values with many decimals are not taken for finely rounded uniform reals', () => {
  const values = Array.from({ length: 2000 }, (_, i) => [0.1234, 0.3671, 0.6219, 0.8765][i % 4]);
  const { verdict, explanation } = runTests(values, { expect: 'uniform' });
  expect(verdict).toBe('fail');
  expect(explanation).toMatch(/few of them differ/);
});
