// Arrays from a generator are made by batches, and must equal single calls on a plain source.
import { afterEach, describe, expect, test } from 'vitest';
import { mixWord } from '../src/generator/seed.js';
import {
  defineGenerator,
  fillExponential,
  fillInt,
  fillNormal,
  randomBytes,
  setSimdEnabled,
  uniformInt,
  zigguratExponential,
  zigguratNormal,
} from '../src/index.js';
import { exponentialZiggurat, normalZiggurat } from '../src/sampling/ziggurat.js';

const hashedCounter = defineGenerator({ words: 1, step: (state) => mixWord(++state[0]) });
const constant = (word) => defineGenerator({ words: 1, step: () => word })(1);

afterEach(() => setSimdEnabled(true));

describe.each([true, false])('with SIMD: %s', (simd) => {
  test.each([
    ['a die', fillInt, uniformInt, [1, 6], Uint8Array],
    ['one value', fillInt, uniformInt, [7, 7], Array],
    ['rare rejections', fillInt, uniformInt, [-5, 3e6], Int32Array],
    ['many rejections', fillInt, uniformInt, [-(2 ** 30), 2 ** 30], Float64Array],
    ['all signed words', fillInt, uniformInt, [-(2 ** 31), 2 ** 31 - 1], Int32Array],
    ['integers above 2^31', fillInt, uniformInt, [2 ** 31 - 3, 2 ** 31 + 2], Float64Array],
    ['two words a value', fillInt, uniformInt, [0, 2 ** 40 + 5], Float64Array],
    ['standard normals', fillNormal, zigguratNormal, [], Float64Array],
    ['other normals', fillNormal, zigguratNormal, [100, 15], Float32Array],
    ['exponentials', fillExponential, zigguratExponential, [0.3], Array],
  ])('%s', (_name, fill, single, args, Kind) => {
    setSimdEnabled(simd);
    const [rng, twin] = [hashedCounter(1), hashedCounter(1)];
    for (const length of [48, 49, 2048, 4097, 50_001]) {
      const actual = fill(rng, new Kind(length), ...args);
      const expected = Kind.from({ length }, () => single(twin, ...args));
      expect(expected.findIndex((value, i) => actual[i] !== value)).toBe(-1);
      expect(rng.nextUint32()).toBe(twin.nextUint32());
    }
  });

  test('a stuck generator ends as it does in single calls', () => {
    setSimdEnabled(simd);
    expect(fillInt(constant(0), new Uint8Array(50), 1, 6)).toEqual(new Uint8Array(50).fill(1));
    expect(() => fillNormal(constant(-1), new Float64Array(5000))).toThrow(/stuck/);
  });
});

test('a generator whose draws have been replaced is drawn from as it is', () => {
  const rng = Object.assign(hashedCounter(1), { nextUint32: () => 0x07070707 });
  expect(randomBytes(rng, 1000)).toEqual(new Uint8Array(1000).fill(7));
});

test('bytes are those of the words, the low one first', () => {
  const twin = hashedCounter(1);
  const expected = Buffer.alloc(40_004);
  for (let at = 0; at < expected.length; at += 4) expected.writeUInt32LE(twin.nextUint32(), at);
  const rng = hashedCounter(1);
  expect(expected.subarray(0, 40_001).equals(randomBytes(rng, 40_001))).toBe(true);
  expect(rng.nextUint32()).toBe(twin.nextUint32());
});

test.each([
  ['normal', normalZiggurat(), (x) => Math.exp((-x * x) / 2)],
  ['exponential', exponentialZiggurat(), (x) => Math.exp(-x)],
])('the %s density stays within the slack of each diagonal', (_name, ziggurat, density) => {
  const { widths, floors, slacks } = ziggurat;
  for (let box = 1; box < 256; box++) {
    const distances = Array.from({ length: 101 }, (_, i) => {
      const x = widths[box] - (i / 100) * (widths[box] - widths[box + 1]);
      return Math.abs((density(x) - floors[box]) / (floors[box + 1] - floors[box]) - i / 100);
    });
    expect(Math.max(...distances)).toBeLessThan(slacks[box]);
  }
});
