// Plain samplers and shuffles, right and wrong, on numbers that owe nothing to this project.
import { goodFloats } from './good-source.js';

/** Uniform reals without end. */
export function uniformsOf(label) {
  let [block, at, floats] = [0, 0, new Float64Array(0)];
  return () => {
    if (at === floats.length)
      [at, floats] = [0, goodFloats(`${label} ${block}`, 2 ** Math.min(16, 10 + block++))];
    return floats[at++];
  };
}

export const normal = (u) => Math.sqrt(-2 * Math.log(1 - u())) * Math.cos(2 * Math.PI * u());
export const exponential = (u) => -Math.log(1 - u());
export const sumOf = (count, term) =>
  Array.from({ length: count }, term).reduce((a, b) => a + b, 0);

/** Jöhnk's method, for a shape below 1. */
export function smallGamma(u, shape) {
  for (;;) {
    const [x, y] = [u() ** (1 / shape), u() ** (1 / (1 - shape))];
    if (x + y <= 1) return (exponential(u) * x) / (x + y);
  }
}

/** By inversion, from a table of relative chances that is built outwards from the mean. */
export function poissonOf(mean) {
  const reach = Math.ceil(9 * Math.sqrt(mean)) + 12;
  const first = Math.max(0, Math.floor(mean) - reach);
  const sums = [1];
  for (let k = first + 1, chance = 1; k < mean + reach; k++) {
    chance *= mean / k;
    sums.push(sums.at(-1) + chance);
  }
  return (u) => {
    const target = u() * sums.at(-1);
    let [low, high] = [0, sums.length - 1];
    while (low < high)
      [low, high] =
        sums[(low + high) >> 1] > target
          ? [low, (low + high) >> 1]
          : [((low + high) >> 1) + 1, high];
    return first + low;
  };
}

export const pickOf = (weights) => (u) => {
  let left = u() * Object.values(weights).reduce((a, b) => a + b);
  return Object.keys(weights).find((key) => {
    left -= weights[key];
    return left < 0;
  });
};

const swapping = (partner) => (u, size) => {
  const deck = Array.from({ length: size }, (_, i) => i + 1);
  for (let i = size - 1; i >= 0; i--) {
    const j = partner(u(), i, size);
    [deck[i], deck[j]] = [deck[j], deck[i]];
  }
  return deck;
};

export const fisherYates = swapping((x, i) => Math.floor(x * (i + 1)));
const unshuffled = swapping((_, i) => i);

/** Each with the numbers of shuffles of 6 and of 52 items in which it shows. */
export const FAULTY_SHUFFLES = [
  [
    'sorting with a random comparison',
    (u, size) => unshuffled(u, size).sort(() => u() - 0.5),
    256,
    512,
  ],
  [
    'swapping each place with any place',
    swapping((x, _, size) => Math.floor(x * size)),
    2048,
    1024,
  ],
  ['rounding the index to nearest', swapping((x, i) => Math.round(x * i)), 512, 512],
  ['never swapping a place with itself', swapping((x, i) => Math.floor(x * i)), 64, 64],
  [
    'only cutting the deck',
    (u, size) => {
      const cut = Math.floor(u() * size);
      return Array.from({ length: size }, (_, i) => 1 + ((i + cut) % size));
    },
    64,
    64,
  ],
  [
    'a fixed number of swaps',
    (u, size) => {
      const deck = unshuffled(u, size);
      for (let swap = 0; swap < 4 * size; swap++) {
        const i = Math.floor(u() * size);
        const j = (i + 1 + Math.floor(u() * (size - 1))) % size;
        [deck[i], deck[j]] = [deck[j], deck[i]];
      }
      return deck;
    },
    64,
    64,
  ],
];

export const die = (u, sides = 6) => 1 + Math.floor(sides * u());

export const bestThree = (u) => {
  const rolls = [die(u), die(u), die(u), die(u)];
  return rolls[0] + rolls[1] + rolls[2] + rolls[3] - Math.min(...rolls);
};

/** Different numbers from 1 to n, by drawing again after a repeat. */
export function differentOf(u, k, n) {
  const drawn = new Set();
  while (drawn.size < k) drawn.add(die(u, n));
  return [...drawn];
}

const chiSquareOf = (u, df) => sumOf(df, () => normal(u) ** 2);

/** A weighted sum of the lesser and the greater of two uniforms. */
function triangularOf(u) {
  const [a, b] = [u(), u()];
  return 2 * Math.min(a, b) + Math.max(a, b);
}

const harmonic = Object.fromEntries(Array.from({ length: 30 }, (_, i) => [i + 1, 1 / (i + 1)]));

export const LOOT = { coin: 60, herb: 20, ring: 10, axe: 5, gem: 5 };
const RARE = { coin: 9899, herb: 100, relic: 1 };

/** A name, an expectation, and a sampler that has it. */
export const RIGHT_SAMPLERS = [
  ['a loot table', { weights: LOOT }, pickOf(LOOT)],
  ['a weight of 1 in 10,000', { weights: RARE }, pickOf(RARE)],
  ['dice', 'dice:2d6+1', (u) => 3 + Math.floor(6 * u()) + Math.floor(6 * u())],
  ['normals', 'normal:mean=-3,sd=2', (u) => 2 * normal(u) - 3],
  ['normals to two decimals', 'normal', (u) => Number(normal(u).toFixed(2))],
  ['whole normals', 'normal:mean=100,sd=15', (u) => Math.round(100 + 15 * normal(u))],
  ['normals as float32', 'normal', (u) => Math.fround(normal(u))],
  ['lognormals', 'lognormal:mu=1,sigma=3', (u) => Math.exp(1 + 3 * normal(u))],
  [
    'exponentials to one decimal',
    'exponential:rate=2',
    (u) => Number((exponential(u) / 2).toFixed(1)),
  ],
  ['uniform reals', 'uniform:min=-1,max=1', (u) => 2 * u() - 1],
  ['a die', 'uniform:min=1,max=6', (u) => 1 + Math.floor(6 * u())],
  ['gamma', 'gamma:shape=2,scale=3', (u) => 3 * sumOf(2, () => exponential(u))],
  ['gamma with shape 0.05', 'gamma:shape=0.05,scale=1', (u) => smallGamma(u, 0.05)],
  [
    'that to three digits',
    'gamma:shape=0.05,scale=1',
    (u) => Number(smallGamma(u, 0.05).toPrecision(3)),
  ],
  ['beta', 'beta:a=2,b=5', (u) => Array.from({ length: 6 }, u).sort((a, b) => a - b)[1]],
  ['beta that piles up at 1', 'beta:a=1,b=0.05', (u) => 1 - u() ** 20],
  ['Poisson with mean 0.01', 'poisson:mean=0.01', poissonOf(0.01)],
  ['Poisson', 'poisson:mean=4', poissonOf(4)],
  ['Poisson with mean 10^6', 'poisson:mean=1e6', poissonOf(1e6)],
  ['binomial', 'binomial:n=10,p=0.3', (u) => sumOf(10, () => Number(u() < 0.3))],
  ['geometric', 'geometric:p=0.2', (u) => 1 + Math.floor(exponential(u) / -Math.log(0.8))],
  [
    'a function that holds only from 0',
    { cdf: (x) => 1 - Math.exp(-x * x) },
    (u) => Math.sqrt(exponential(u)),
  ],
  ['a function that holds only from 0 to 1', { cdf: (x) => x * x }, (u) => Math.max(u(), u())],
  [
    'a function with steps',
    { cdf: (x) => Math.min(1, Math.max(0, Math.floor(x) / 4)) },
    (u) => 1 + Math.floor(4 * u()),
  ],
  ['integers', 'integers:min=-2,max=9', (u) => die(u, 12) - 3],
  ['Bernoulli', 'bernoulli:p=0.3', (u) => u() < 0.3],
  ['Zipf', 'zipf:n=30,s=1', (u) => Number(pickOf(harmonic)(u))],
  ['the best three of four dice', 'dice:4d6kh3', bestThree],
  ["Student's t", 't:df=5', (u) => normal(u) / Math.sqrt(chiSquareOf(u, 5) / 5)],
  ['chi-square', 'chisquare:df=3', (u) => chiSquareOf(u, 3)],
  ['Cauchy', 'cauchy:location=1,scale=2', (u) => 1 + 2 * Math.tan(Math.PI * (u() - 0.5))],
  ['Weibull', 'weibull:shape=2,scale=3', (u) => 3 * Math.sqrt(exponential(u))],
  ['Pareto', 'pareto:shape=3,scale=2', (u) => 2 / Math.cbrt(1 - u())],
  ['triangular', 'triangular:min=0,mode=1,max=3', triangularOf],
  [
    'a pmf',
    { pmf: (k) => (2 * k - 1) / 400, min: 1, max: 20 },
    (u) => Math.max(die(u, 20), die(u, 20)),
  ],
  ['samples of 3 in 10', 'sample:n=10', (u) => differentOf(u, 3, 10)],
  ['shuffles of 2', 'shuffle', (u) => fisherYates(u, 2)],
  ['shuffles of 6', 'shuffle', (u) => fisherYates(u, 6)],
  ['shuffles of 52', 'shuffle', (u) => fisherYates(u, 52)],
  [
    'shuffles with equal items',
    'shuffle',
    (u) => fisherYates(u, 7).map((card) => ({ suit: card % 3 })),
  ],
];

export function sampleOf(label, count, sampler) {
  const u = uniformsOf(label);
  return Array.from({ length: count }, () => sampler(u));
}

export const reordered = (u, items) =>
  fisherYates(u, items.length).map((place) => items[place - 1]);

/** Deals all the items in a random order, and then again. */
export const bagOf = (items) => (u) => {
  let left = [];
  return () => {
    if (left.length === 0) left = reordered(u, items);
    return left.pop();
  };
};
