// Each method of @prng/random, and the like of it in each peer that has one. All are seeded.
import { createRandom, type Random } from '@prng/random';
import { createRandom as createMini, type MiniRandom } from '@prng/random/mini';
import { crowd, floats, type Loop } from './shapes.js';

const deck = Array.from({ length: 52 }, (_, i) => i);
const many = Array.from({ length: 100_000 }, (_, i) => i);
const weights = many.map((i) => 1 + (i % 100));

type Draw = () => number;

/** For each piece of work: what each library draws it by. A peer is loaded only by the process that measures it. */
type Makers = Record<string, () => Draw | Promise<Draw>>;

const ours = (make: (random: Random) => Draw): Makers => ({ ours: () => make(createRandom(1)) });

const bothEntries = (make: (random: MiniRandom) => Draw): Makers => ({
  ...ours(make),
  mini: () => make(createMini(1)),
});

const d3 = (make: (module: typeof import('d3-random'), source: Draw) => Draw): Makers => ({
  'd3-random': async () => {
    const module = await import('d3-random');
    return make(module, module.randomLcg(0.5));
  },
});

type RandomJs = typeof import('random-js');

const randomJs = (
  make: (module: RandomJs, engine: import('random-js').Engine) => Draw,
): Makers => ({
  'random-js': async () => {
    const module = await import('random-js');
    return make(module, module.MersenneTwister19937.seed(1));
  },
});

const stdlib = (name: string, ...parameters: number[]): Makers => ({
  stdlib: async () =>
    (await import(`@stdlib/random-base-${name}`)).default.factory(...parameters, { seed: 1 }),
});

const pureRand = async () =>
  (await import('pure-rand/generator/xoroshiro128plus')).xoroshiro128plus(1);

function forking(random: MiniRandom): Draw {
  let x = 0;
  return () => random.fork('chunk', x++, -7).float();
}

export const METHOD_WORK: Record<string, Makers> = {
  'float()': {
    ...bothEntries((random) => () => random.float()),
    ...d3((module, source) => module.randomUniform.source(source)()),
    ...randomJs((module, engine) => () => module.realZeroToOneExclusive(engine)),
    'pure-rand': async () => {
      const [rng, { uniformFloat64 }] = [
        await pureRand(),
        await import('pure-rand/distribution/uniformFloat64'),
      ];
      return () => uniformFloat64(rng);
    },
  },
  'int(1, 6)': {
    ...bothEntries((random) => () => random.int(1, 6)),
    ...d3((module, source) => module.randomInt.source(source)(1, 7)),
    ...randomJs((module, engine) => module.integer(1, 6).bind(null, engine)),
    ...stdlib('discrete-uniform', 1, 6),
    'pure-rand': async () => {
      const [rng, { uniformInt }] = [
        await pureRand(),
        await import('pure-rand/distribution/uniformInt'),
      ];
      return () => uniformInt(rng, 1, 6);
    },
  },
  'boolean(0.1)': {
    ...bothEntries((random) => () => Number(random.boolean(0.1))),
    ...d3((module, source) => module.randomBernoulli.source(source)(0.1)),
  },
  'pick of 52': {
    ...ours((random) => () => random.pick(deck)),
    ...randomJs((module, engine) => () => module.pick(engine, deck)),
  },
  'shuffle of 52': {
    ...ours((random) => () => random.shuffle(deck)[0]),
    ...randomJs((module, engine) => () => module.shuffle(engine, deck.slice())[0]),
  },
  'sample of 5 in 52': {
    ...ours((random) => () => random.sample(deck, 5)[0]),
    ...randomJs((module, engine) => () => module.sample(engine, deck, 5)[0]),
  },
  'normal(1, 2)': {
    ...ours((random) => () => random.normal(1, 2)),
    ...d3((module, source) => module.randomNormal.source(source)(1, 2)),
    ...stdlib('normal', 1, 2),
  },
  'lognormal(0, 1)': {
    ...ours((random) => () => random.lognormal(0, 1)),
    ...d3((module, source) => module.randomLogNormal.source(source)(0, 1)),
    ...stdlib('lognormal', 0, 1),
  },
  'exponential(2)': {
    ...ours((random) => () => random.exponential(2)),
    ...d3((module, source) => module.randomExponential.source(source)(2)),
    ...stdlib('exponential', 2),
  },
  'gamma(2, 3)': {
    ...ours((random) => () => random.gamma(2, 3)),
    ...d3((module, source) => module.randomGamma.source(source)(2, 3)),
    ...stdlib('gamma', 2, 1 / 3),
  },
  'beta(2, 5)': {
    ...ours((random) => () => random.beta(2, 5)),
    ...d3((module, source) => module.randomBeta.source(source)(2, 5)),
    ...stdlib('beta', 2, 5),
  },
  'studentT(5)': {
    ...ours((random) => () => random.studentT(5)),
    ...stdlib('t', 5),
  },
  'chiSquare(3)': {
    ...ours((random) => () => random.chiSquare(3)),
    ...stdlib('chisquare', 3),
  },
  'cauchy(0, 1)': {
    ...ours((random) => () => random.cauchy(0, 1)),
    ...d3((module, source) => module.randomCauchy.source(source)(0, 1)),
    ...stdlib('cauchy', 0, 1),
  },
  'weibull(1.5, 1)': {
    ...ours((random) => () => random.weibull(1.5, 1)),
    ...d3((module, source) => module.randomWeibull.source(source)(1.5)),
    ...stdlib('weibull', 1.5, 1),
  },
  'pareto(3)': {
    ...ours((random) => () => random.pareto(3)),
    ...d3((module, source) => module.randomPareto.source(source)(3)),
    ...stdlib('pareto-type1', 3, 1),
  },
  'triangular(0, 1, 3)': {
    ...ours((random) => () => random.triangular(0, 1, 3)),
    ...stdlib('triangular', 0, 3, 1),
  },
  ...Object.fromEntries(
    [4, 1000].map((mean) => [
      `poisson(${mean})`,
      {
        ...ours((random) => () => random.poisson(mean)),
        ...d3((module, source) => module.randomPoisson.source(source)(mean)),
        ...stdlib('poisson', mean),
      },
    ]),
  ),
  ...Object.fromEntries(
    [10, 1000].map((n) => [
      `binomial(${n}, 0.3)`,
      {
        ...ours((random) => () => random.binomial(n, 0.3)),
        ...d3((module, source) => module.randomBinomial.source(source)(n, 0.3)),
        ...stdlib('binomial', n, 0.3),
      },
    ]),
  ),
  'geometric(0.2)': {
    ...ours((random) => () => random.geometric(0.2)),
    ...d3((module, source) => module.randomGeometric.source(source)(0.2)),
    ...stdlib('geometric', 0.2),
  },
  'weighted among 100,000': ours((random) => random.weighted(many, weights)),
  'zipf(100)': ours((random) => () => random.zipf(100)),
  'a fork and its first draw': bothEntries(forking),
};

function forksInTurn(create: (seed: number) => MiniRandom): Loop {
  const world = create(1);
  return crowd(
    (key) => world.fork(key),
    (random) => random.int(1, 6),
  );
}

/** Each of a crowd of streams rolls a die in turn. */
export const CROWD_LOOPS = {
  'forks in turn': () => forksInTurn(createRandom),
  'mini forks in turn': () => forksInTurn(createMini),
  'pure-rand in turn': async () => {
    const { xoroshiro128plus } = await import('pure-rand/generator/xoroshiro128plus');
    const { uniformInt } = await import('pure-rand/distribution/uniformInt');
    return crowd(xoroshiro128plus, (rng) => uniformInt(rng, 1, 6));
  },
};

export const METHOD_LOOPS: Record<`${string} by ${string}`, () => Promise<Loop>> =
  Object.fromEntries(
    Object.entries(METHOD_WORK).flatMap(([work, makers]) =>
      Object.entries(makers).map(([library, make]) => [
        `${work} by ${library}`,
        async () => floats(await make()),
      ]),
    ),
  );
