import { createCipheriv } from 'node:crypto';
import { expect, test } from 'vitest';
import {
  fillExponential,
  fillInt,
  fillNormal,
  uniformInt,
  zigguratExponential,
  zigguratNormal,
} from '../src/index.js';
import { exponentialZiggurat, normalZiggurat } from '../src/sampling/ziggurat.js';

/** Words that owe nothing to this project: AES in counter mode. */
function goodSource() {
  const cipher = createCipheriv('aes-128-ctr', Buffer.alloc(16), Buffer.alloc(16));
  let words = [];
  let at = 0;
  const nextUint32 = () => {
    if (at === words.length)
      [words, at] = [
        new Uint32Array(new Uint8Array(cipher.update(Buffer.alloc(2 ** 16))).buffer),
        0,
      ];
    return words[at++];
  };
  return {
    nextUint32,
    nextFloat: () => (nextUint32() * 2 ** 21 + (nextUint32() >>> 11)) / 2 ** 53,
  };
}

const normalDensity = (x) => Math.exp(-(x * x) / 2);
const exponentialDensity = (x) => Math.exp(-x);

/** By Simpson's rule. */
function integral(density, from, to) {
  const steps = 20_000;
  const width = (to - from) / steps;
  let sum = density(from) + density(to);
  for (let i = 1; i < steps; i++) sum += (i % 2 ? 4 : 2) * density(from + i * width);
  return (sum * width) / 3;
}

test.each([
  ['normal', normalZiggurat(), normalDensity],
  ['exponential', exponentialZiggurat(), exponentialDensity],
])(
  "the %s ziggurat's boxes touch the curve, and have equal areas",
  (_name, { widths, floors }, density) => {
    const base = widths[1] * floors[1] + integral(density, widths[1], 50);
    expect((widths[0] * floors[1]) / base).toBeCloseTo(1, 10);
    for (let box = 1; box < 256; box++) {
      expect(floors[box] / density(widths[box])).toBeCloseTo(1, 12);
      expect((widths[box] * (floors[box + 1] - floors[box])) / base).toBeCloseTo(1, 9);
    }
  },
);

/** Each count must be within 5 standard deviations of its due. */
function expectLaw(values, edges, chanceOf) {
  const counts = edges.map(() => 0);
  for (const value of values) counts[edges.findLastIndex((edge) => edge <= value)]++;
  edges.slice(0, -1).forEach((edge, i) => {
    const due = values.length * chanceOf(edge, edges[i + 1]);
    expect(Math.abs(counts[i] - due), `from ${edge}`).toBeLessThan(5 * Math.sqrt(due));
  });
}

const NORMAL_EDGES = [
  -40, -4, -3.66, -3, -2, -1, -0.2, -0.1, 0, 0.1, 0.2, 1, 2, 3, 3.4, 3.66, 4, 40,
];

test('normals and exponentials have their laws, at the peak and in the tails', () => {
  const values = new Float64Array(4e6);
  expectLaw(
    fillNormal(goodSource(), values),
    NORMAL_EDGES,
    (a, b) => integral(normalDensity, a, b) / Math.sqrt(2 * Math.PI),
  );
  expectLaw(
    fillExponential(goodSource(), values),
    [0, 0.03, 0.06, 0.5, 1, 3, 6, 7, 7.7, 9, 60],
    (a, b) => Math.exp(-a) - Math.exp(-b),
  );
});

test('the far tail of the normal law has its shape', () => {
  const { law } = normalZiggurat();
  const source = goodSource();
  const values = Array.from({ length: 200_000 }, () => law.fromTail(source));
  const whole = integral(normalDensity, law.tailStart, 40);
  expectLaw(
    values,
    [law.tailStart, 3.7, 4, 4.5, 5, 5.5, 40],
    (a, b) => integral(normalDensity, a, b) / whole,
  );
});

test.each([
  ['integers', fillInt, uniformInt, [-3, 2 ** 31]],
  ['normals', fillNormal, zigguratNormal, [100, 15]],
  ['exponentials', fillExponential, zigguratExponential, [2]],
])('an array of %s holds what single calls give', (_name, fill, single, args) => {
  const [first, second] = [goodSource(), goodSource()];
  const expected = Float64Array.from({ length: 5000 }, () => single(second, ...args));
  expect(fill(first, new Float64Array(5000), ...args)).toEqual(expected);
  expect(first.nextUint32()).toBe(second.nextUint32());
});

test('the parameters shift and scale', () => {
  expect(zigguratNormal(goodSource(), 100, 15)).toBe(100 + 15 * zigguratNormal(goodSource()));
  expect(zigguratExponential(goodSource(), 4)).toBe(zigguratExponential(goodSource()) / 4);
});

test('a target that cannot hold the values is refused, as bad parameters are', () => {
  const source = goodSource();
  expect(() => fillInt(source, new Uint8Array(4), 0, 256)).toThrow('Uint8Array cannot hold');
  expect(() => fillInt(source, new Uint32Array(4), -1, 1)).toThrow('cannot hold');
  expect(() => fillInt(source, [], 6, 1)).toThrow(/in order/);
  expect(() => fillNormal(source, new Int32Array(4))).toThrow(/Float64Array/);
  expect(() => fillNormal(source, [], 0, -1)).toThrow(/deviation/);
  expect(() => fillExponential(source, [], 0)).toThrow(/rate/);
});
