// Wrong code that must fail, and right code that must pass. The default sizes are tried in long/.

import { inTurn } from '@prng/test-kit/good-source';
import {
  bagOf,
  die,
  differentOf,
  exponential,
  fisherYates,
  LOOT,
  normal,
  pickOf,
  poissonOf,
  reordered,
  sampleOf,
  smallGamma,
  sumOf,
  uniformsOf,
} from '@prng/test-kit/variates';
import { describe, expect, test } from 'vitest';
import { drawRound } from '../src/assertion/assert-distribution.js';
import { MOST_P_VALUES } from '../src/assertion/sizing.js';
import { assertDistribution, runTests } from '../src/index.js';

const draws = 20_000;

/** `make` is given uniforms, and returns the function under test. */
const asserted = (make, expected, options = { draws }) =>
  assertDistribution(make(uniformsOf('assertion')), expected, options);
const each = (sampler) => (u) => () => sampler(u);
const failing = ({ results }) =>
  results
    .filter(({ verdict }) => verdict === 'fail')
    .map(({ test, statistic }) => `${test} ${statistic}`);
const judged = (make, expected, options = {}) =>
  runTests(make(uniformsOf('report')), { expect: expected, limit: draws, ...options });

const onOneDeck = (shuffle) => (u) => {
  const deck = Array.from({ length: 10 }, (_, i) => i + 1);
  return () => shuffle(deck, u);
};

function swapWithAny(deck, u) {
  for (let i = 0; i < deck.length; i++) {
    const j = die(u, deck.length) - 1;
    [deck[i], deck[j]] = [deck[j], deck[i]];
  }
  return deck;
}

/** Gives each group of so many values twice. */
const twice = (sampler, group) => (u) => {
  const waiting = [];
  return () => {
    if (waiting.length === 0) {
      const values = Array.from({ length: group }, () => sampler(u));
      waiting.push(...values, ...values);
    }
    return waiting.shift();
  };
};

function allOrdersInTurn(u) {
  const orders = [...new Set(Array.from({ length: 500 }, () => fisherYates(u, 4).join('')))].sort();
  let turn = 0;
  return () => [...orders[turn++ % 24]];
}

const window = (u, size, n, start = die(u, n)) =>
  Array.from({ length: size }, (_, i) => (start + i) % n);

// Each with a statistic that must see it, and what the error must say.
describe.each([
  [
    'a sort in place',
    onOneDeck((deck, u) => deck.sort(() => u() - 0.5)),
    'shuffle',
    'reshuffle places',
    /before/,
  ],
  [
    'swaps with any place, in place',
    onOneDeck(swapWithAny),
    'shuffle',
    'reshuffle places',
    /before/,
  ],
  [
    'each shuffle twice',
    twice((u) => fisherYates(u, 10), 1),
    'shuffle',
    'reshuffle repeats',
    /same as the one before/,
  ],
  ['all orders in turn', allOrdersInTurn, 'shuffle', 'reshuffle repeats', /in none of/],
  [
    'a constant as a narrow normal',
    () => () => 0,
    'normal:mean=0,sd=0.05',
    'fit commonest',
    /whole numbers.*`step`/,
  ],
  ['a constant as a waiting time', () => () => 0, 'exponential:rate=50', 'fit commonest', /`step`/],
  [
    'three values as a normal',
    each((u) => Math.round(normal(u) / 2) / 10),
    'normal:sd=0.05',
    'fit commonest',
    /1 decimal,.*`step`/,
  ],
  [
    'a coin as uniform reals',
    each((u) => Math.round(u())),
    'uniform',
    'frequency chi-square',
    /`step`/,
  ],
  [
    'quarters as uniform reals',
    each((u) => Math.floor(4 * u()) / 4),
    'uniform',
    'frequency chi-square',
    /came/,
  ],
  [
    'a pair of normals twice',
    twice(normal, 2),
    'normal',
    'correlation strongest lag',
    /2 places apart/,
  ],
  [
    'sixteen drops twice',
    twice(pickOf(LOOT), 16),
    { weights: LOOT },
    'correlation strongest lag',
    /16 places apart/,
  ],
  [
    'even values of a wide range',
    each((u) => 2 * die(u, 50_000)),
    'uniform:min=1,max=100000',
    'residues count over its due',
    /modulo 2/,
  ],
  [
    'even values of a wide geometric',
    each((u) => 2 + 2 * Math.floor(5e5 * exponential(u))),
    'geometric:p=1e-6',
    'fit remainders',
    /modulo 2/,
  ],
  [
    'reals as integers',
    each((u) => 1 + 5 * u()),
    'integers:min=1,max=6',
    'impossible-value position',
    /cannot come/,
  ],
  ['a shifted normal', each((u) => normal(u) + 0.08), 'normal', 'fit location', /mean is 0.0/],
  [
    'a wide Cauchy',
    each((u) => 1.2 * Math.tan(Math.PI * u())),
    'cauchy',
    'fit scale',
    /spread too widely/,
  ],
  [
    'a skewed normal',
    each((u) => (sumOf(60, () => exponential(u)) - 60) / Math.sqrt(60)),
    'normal',
    'fit skew',
    /skewed to the right/,
  ],
  [
    'three uniforms as a normal',
    each((u) => 2 * (u() + u() + u()) - 3),
    'normal',
    'fit tails',
    /tails are too light/,
  ],
  [
    'rare outliers',
    each((u) => (u() < 3e-4 ? 1e6 : normal(u))),
    'normal',
    'fit upper tail',
    /above/,
  ],
  [
    'rare outliers among decimals',
    each((u) => (u() < 3e-4 ? 99 : Number(normal(u).toFixed(4)))),
    'normal',
    'fit upper tail',
    /above/,
  ],
  [
    'a heap on an end',
    each((u) => (u() < 1e-3 ? 0 : exponential(u))),
    'exponential',
    'fit lower tail',
    /below/,
  ],
  [
    'a grid of 8 bits without a tail',
    each((u) => -Math.log(die(u, 256) / 256)),
    'exponential',
    'fit commonest',
    /came/,
  ],
  [
    'a pool of values',
    (u, pool = sampleOf('pool', 500, normal)) =>
      () =>
        pool[die(u, 500) - 1],
    'normal',
    'fit chi-square',
    /./,
  ],
  [
    'a sample without its last item',
    each((u) => differentOf(u, 3, 9)),
    'sample:n=10',
    'sample items',
    /one of the 10 items never came/,
  ],
  [
    'a sample of half a large population',
    each((u) => differentOf(u, 5, 100_000)),
    'sample:n=200000',
    'sample missing items',
    /items never came/,
  ],
  [
    'a sample with replacement',
    each((u) => [die(u, 10), die(u, 10)]),
    'sample:n=10',
    'impossible-value position',
    /twice/,
  ],
  [
    'a sample of too many items',
    each((u) => differentOf(u, 3, 11)),
    'sample:n=10',
    'impossible-value position',
    /11 different items/,
  ],
  [
    'a sample that is cut short',
    each((u) => differentOf(u, u() < 0.01 ? 2 : 3, 10)),
    'sample:n=10',
    'impossible-value position',
    /has 2 items/,
  ],
  [
    'neighbours as a sample',
    each((u) => window(u, 3, 10)),
    'sample:n=10',
    'sample pairs',
    /came together/,
  ],
  [
    'each sample twice',
    twice((u) => differentOf(u, 3, 10), 1),
    'sample:n=10',
    'overlaps commonest',
    /overlap of 3/,
  ],
])('%s', (_name, make, expected, statistic, message) => {
  test('fails the assertion', () => expect(() => asserted(make, expected)).toThrow(message));
  test('is rejected', () => expect(failing(judged(make, expected))).toContain(statistic));
});

class Card {
  #rank;
  constructor(rank) {
    this.#rank = rank;
  }
  get rank() {
    return this.#rank;
  }
}

class Token {}

const shuffling = (items) => each((u) => reordered(u, items));
const [SWORD, SHIELD, TWIN] = [{ name: 'sword' }, { name: 'shield' }, { name: 'shield' }];
const GEAR = new Map([
  [SWORD, 1],
  [SHIELD, 2],
  [TWIN, 3],
]);
const gearOf = (u) => [SWORD, SHIELD, SHIELD, TWIN, TWIN, TWIN][die(u) - 1];

/** Fair floats of 24 bits, among which 0 comes twice. */
function twoZeros(u) {
  let calls = 0;
  return () => (++calls % 8000 === 0 ? 0 : (die(u, 2 ** 24) - 1) / 2 ** 24);
}

const bits = (u, count) => () => (die(u, 2 ** count) - 1) / 2 ** count;

describe.each([
  [
    'a shuffle in place',
    onOneDeck((deck, u) => Object.assign(deck, reordered(u, deck))),
    'shuffle',
  ],
  ['24-bit floats with two zeros', twoZeros, 'uniform'],
  ['16-bit floats', (u) => bits(u, 16), 'uniform'],
  ['8-bit floats', (u) => bits(u, 8), 'uniform'],
  [
    'decimals of which a large one looks like a float32',
    (u, first = [131072.25]) =>
      () =>
        first.pop() ?? Number(Math.exp(2 * normal(u)).toFixed(2)),
    'lognormal:sigma=2',
  ],
  ['bytes over 255', each((u) => (die(u, 256) - 1) / 255), 'uniform'],
  [
    'gammas in fixed point',
    each((u) => Math.round(smallGamma(u, 0.5) * 2 ** 15) / 2 ** 15),
    'gamma:shape=0.5',
  ],
  [
    'gammas cut down to fixed point',
    each((u) => Math.floor(smallGamma(u, 0.2) * 2 ** 10) / 2 ** 10),
    'gamma:shape=0.2',
  ],
  [
    'float32 on both sides of a power of two',
    each((u) => Math.fround(2 ** 14 + normal(u) / 100)),
    'normal:mean=16384,sd=0.01',
  ],
  ['exponentials to two digits', each((u) => Number(exponential(u).toPrecision(2))), 'exponential'],
  [
    'doubles too large to be odd',
    each((u) => u() * 2 ** 64),
    { uniform: { min: 0, max: 2 ** 64 } },
  ],
  ['exponentials of 15-bit floats', each((u) => exponential(bits(u, 15))), 'exponential'],
  [
    'float32 gammas that underflow',
    each((u) => Math.fround(smallGamma(u, 0.05))),
    'gamma:shape=0.05',
  ],
  ['decimals with noise', each((u) => Math.round(normal(u) / 0.01) * 0.01), 'normal'],
  ['decimals stored as float32', each((u) => Math.fround(Number(normal(u).toFixed(2)))), 'normal'],
  [
    'a wide lognormal to 2 decimals',
    each((u) => Number(Math.exp(10 * normal(u)).toFixed(2))),
    'lognormal:sigma=10',
  ],
  ['whole normals of deviation 1', each((u) => Math.round(normal(u))), 'normal'],
  ['whole exponentials of deviation 1', each((u) => Math.round(exponential(u))), 'exponential'],
  ['a coin between written ends', each((u) => Math.round(u())), 'uniform:min=0,max=1'],
  ['a stated step', each((u) => Math.round(2 * normal(u)) / 2), 'normal', { step: 0.5 }],
  ['a coarse stated step', each((u) => Math.round(u())), 'uniform', { step: 1 }],
  ['objects with weights', each(gearOf), { weights: GEAR }],
  [
    'copies of objects with weights',
    each((u) => ({ ...(u() < 0.5 ? SWORD : SHIELD) })),
    {
      weights: new Map([
        [SWORD, 1],
        [SHIELD, 1],
      ]),
    },
  ],
  [
    'instances that only their identity tells apart',
    shuffling([new Token(), new Token(), new Token()]),
    'shuffle',
  ],
  [
    'new instances with private fields',
    each((u) => fisherYates(u, 4).map((rank) => new Card(rank))),
    'shuffle',
  ],
  [
    'null and undefined among the items',
    shuffling([null, undefined, 0, 'null', 'undefined']),
    'shuffle',
  ],
  ['a shuffle bag', bagOf(['a', 'a', 'b', 'c']), 'weights:a=2,b=1,c=1', { independent: false }],
  [
    'a bag of integers',
    bagOf([1, 2, 3, 4, 5, 6, 7]),
    'integers:min=1,max=7',
    { independent: false },
  ],
  [
    'sorted samples of objects',
    ((items) =>
      each((u) =>
        differentOf(u, 2, 5)
          .sort()
          .map((i) => items[i - 1]),
      ))(Array.from({ length: 5 }, () => new Token())),
    'sample:n=5',
  ],
])('%s', (_name, make, expected, options = {}) => {
  test('passes the assertion', () =>
    expect(asserted(make, expected, { draws, ...options }).draws).toBe(draws));
  test('is not rejected', () => expect(failing(judged(make, expected, options))).toEqual([]));
});

test.each([
  ['a bag, unless it is said to be one', bagOf([1, 2, 3, 4]), 'd4', {}, /pairs/],
  [
    'a bag that lacks an item',
    bagOf([1, 2, 3, 3]),
    'd4',
    { independent: false },
    /never came|came/,
  ],
  [
    'twins that are mixed up',
    each((u) => (gearOf(u) === SWORD ? SWORD : TWIN)),
    { weights: GEAR },
    {},
    /shield/,
  ],
  [
    'an object without a weight',
    () => () => ({ name: 'axe' }),
    { weights: GEAR },
    {},
    /axe.*cannot come/,
  ],
  [
    'instances that are never moved',
    (
      (items) => () => () =>
        items
    )([new Token(), new Token()]),
    'shuffle',
    {},
    /every shuffle/,
  ],
  [
    'items that are all alike',
    () => () => [new Token(), new Token()],
    'shuffle',
    {},
    /cannot be told apart/,
  ],
  [
    'a lost item that was stated',
    each((u) => fisherYates(u, 3)),
    { shuffle: [1, 2, 3, 4] },
    {},
    /has 3 items, and was given 4/,
  ],
  ['a value off the step', each(normal), 'normal', { step: 0.5 }, /cannot come.*multiples of 0.5/],
  [
    'a step of whole numbers',
    each(die),
    'd6',
    { step: 2 },
    /`step` applies to a distribution of reals/,
  ],
  ['a step of 0', each(normal), 'normal', { step: 0 }, /above 0/],
  ['an unknown option', each(normal), 'normal', { draw: 1000 }, /no option "draw"/],
  ['a sample of everything', each((u) => fisherYates(u, 4)), 'sample:n=4', {}, /expect a shuffle/],
])('%s throws', (_name, make, expected, options, message) => {
  expect(() => asserted(make, expected, { draws: 2000, ...options })).toThrow(message);
});

test('step and independent are refused without an expectation', () => {
  expect(() => runTests(Math.random, { step: 0.5 })).toThrow(/`step` needs `expect`/);
  expect(() => runTests(Math.random, { independent: false })).toThrow(/needs `expect`/);
});

describe('rare items', () => {
  const RARE = { coin: 19_999, relic: 1 };

  test('enough are drawn to miss one', () => {
    expect(() => asserted(() => () => 'coin', { weights: RARE }, {})).toThrow(/relic/);
    expect(
      asserted(
        each((u) => (u() < 1 / 20_000 ? 'relic' : 'coin')),
        { weights: RARE },
        {},
      ).unseen,
    ).toEqual([]);
  });

  test('those that are too rare are returned', () => {
    expect(asserted(() => () => 'coin', { weights: RARE })).toEqual({ draws, unseen: ['relic'] });
    const weights = new Map([
      [SWORD, 1],
      [SHIELD, 1e-9],
    ]);
    expect(asserted(() => () => SWORD, { weights }, {}).unseen[0]).toBe(SHIELD);
    // 6^-4 is 1 in 1,296, and 20,000 draws leave it out twice in 10^7 runs.
    expect(
      asserted(
        each((u) => sumOf(4, () => die(u))),
        '4d6',
      ).unseen,
    ).toEqual([4, 24]);
    expect(
      asserted(
        each((u) => die(u, 1e9)),
        'integers:min=1,max=1e9',
      ).unseen,
    ).toEqual(['1 to 1000000000']);
  });
});

describe('sameAs', () => {
  const drawing =
    (sampler, u = uniformsOf('old')) =>
    () =>
      sampler(u);
  const valuesOf = (sampler) => sampleOf('old', 5000, sampler);

  test.each([
    ['normals', normal, drawing(normal)],
    ['a sorted array', normal, valuesOf(normal).sort((a, b) => a - b)],
    ['a printed array', normal, valuesOf((u) => Number(normal(u).toFixed(2)))],
    ['a short array', exponential, valuesOf(exponential).slice(0, 100)],
    ['counts', poissonOf(4), valuesOf(poissonOf(4))],
    ['words', pickOf(LOOT), drawing(pickOf(LOOT))],
    ['objects', (u) => ({ face: die(u) }), drawing((u) => ({ face: die(u) }))],
  ])('passes %s', (_name, sampler, sameAs) => {
    expect(asserted(each(sampler), { sameAs }).draws).toBe(draws);
  });

  test.each([
    ['a shift', each((u) => normal(u) + 0.11), drawing(normal), /lie too high/],
    ['another spread', each((u) => 1.2 * normal(u)), valuesOf(normal), /too widely/],
    ['a constant', () => () => 0, valuesOf(normal).slice(0, 100), /came/],
    [
      'a value beyond the last',
      each((u) => [1, 2, 3, 4, 5, 7][die(u) - 1]),
      valuesOf(die),
      /6 never came/,
    ],
    ['reals for a die', each((u) => 0.5 + 6 * u()), valuesOf(die), /never came/],
    [
      'a new word',
      each((u) => (u() < 0.01 ? 'dust' : pickOf(LOOT)(u))),
      drawing(pickOf(LOOT)),
      /other values came/,
    ],
    ['each value twice', twice(normal, 1), drawing(normal), /correlation/],
  ])('fails %s', (_name, make, sameAs, message) => {
    expect(() => asserted(make, { sameAs })).toThrow(message);
  });
});

test('a doubt is settled by a second round, unless the draws are stated', () => {
  // Heads are 5 standard errors too many in the first round, and 10 in the second.
  const heads = (count) => sampleOf(`doubt ${count}`, count, (u) => u()).map((x) => x < 0.505);
  const tosses = [...heads(250_000), ...heads(1_000_000)];
  expect(assertDistribution(inTurn(tosses), 'bernoulli', { draws: 250_000 }).draws).toBe(250_000);
  expect(() => assertDistribution(inTurn(tosses), 'bernoulli')).toThrow(/in 1,000,000/);
});

test.each([
  [each((u) => fisherYates(u, 20)), 'shuffle'],
  [each(poissonOf(400)), 'poisson:mean=400'],
  [each((u) => differentOf(u, 3, 10)), 'sample:n=10'],
])('the budget of p-values covers every kind of assertion', (make, expected) => {
  const { results } = drawRound(make(uniformsOf('budget')), expected, { draws: 1000 });
  const tails = results.flatMap(({ left }) => (left === 1 ? ['right'] : ['left', 'right']));
  expect(tails.length).toBeLessThanOrEqual(MOST_P_VALUES);
});
