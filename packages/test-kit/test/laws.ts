// The laws that every generator of every package obeys.

import {
  fillExponential,
  fillInt,
  fillNormal,
  randomBytes,
  setSimdEnabled,
  uniformInt,
  zigguratExponential,
  zigguratNormal,
} from '@prng/core';
import { workspace } from '@prng/core/engine';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const take = (count, draw) => Array.from({ length: count }, draw);
const words = (rng, count = 20) => take(count, () => rng.nextUint32());

/** Wraps every object that is reached, other than typed arrays and frozen ones, as Vue does. */
function deeplyProxied(target) {
  const plain = typeof target !== 'object' || ArrayBuffer.isView(target) || Object.isFrozen(target);
  if (plain) return target;
  return new Proxy(target, {
    get: (object, key, receiver) => deeplyProxied(Reflect.get(object, key, receiver)),
  });
}

/** Lengths on both sides of every internal threshold. */
const length = fc.oneof(
  fc.nat(70),
  fc.integer({ min: 500, max: 700 }),
  fc.integer({ min: 1020, max: 1100 }),
  fc.constantFrom(2047, 2048, 2049, 4095, 4096, 4097, 8195),
);
const operation = fc.record({
  kind: fc.constantFrom(
    'words',
    'floats',
    'fill',
    'fillFloats',
    'scaled',
    'natives',
    'jump',
    'clone',
    'save',
  ),
  count: length,
  offset: fc.nat(3),
});

/** Only ever steps the engine once at a time: no bulk path, look-ahead, jump or copy. */
function plainModel(rng) {
  const { engine } = rng;
  const word = () => engine.nextWord() >>> 0;
  const split = BigInt(engine.floatSplit);
  const floatOfWords = () =>
    Number(
      ((BigInt(word()) >> (32n - split)) << (53n - split)) | (BigInt(word()) >> (split - 21n)),
    ) /
    2 ** 53;
  const native = () => engine.nextNative();
  return {
    word,
    float: engine.nextFloat ? () => engine.nextFloat() : floatOfWords,
    native,
    scaled: () => Number((native() << 32n) / (rng.range.max + 1n)),
    // A jump keeps the place within a 64-bit output, which is two words.
    step: () => (engine.halfUsed || engine.lowHalf !== undefined ? [word(), word()] : native()),
  };
}

function expectSame(actual, expected) {
  expect(actual.length).toBe(expected.length);
  const at = expected.findIndex((value, i) => actual[i] !== value);
  expect(at, `${actual[at]} is not ${expected[at]}`).toBe(-1);
}

function apply(rng, model, restore, { kind, count, offset }) {
  const padded = (Type) => new Type(count + offset + 1).subarray(offset, offset + count);
  if (kind === 'clone') {
    const copy = rng.clone();
    words(rng, count);
    return copy;
  }
  if (kind === 'save') return restore(JSON.stringify(rng));
  if (kind === 'jump') {
    take(count, model.step);
    return rng.jump(count);
  }
  const [actual, expected] = {
    words: [() => words(rng, count), model.word],
    floats: [() => take(count, () => rng.nextFloat()), model.float],
    natives: [() => take(count, () => rng.nextNative()), model.native],
    fill: [() => rng.fill(padded(Uint32Array)), model.word],
    fillFloats: [() => rng.fill(padded(Float64Array)), model.float],
    scaled: [() => rng.fillScaled(padded(Uint32Array)), model.scaled],
  }[kind];
  expectSame(actual(), take(count, expected));
  return rng;
}

/** `create(seed)` makes the generator. One that cannot leap is tried on short jumps only. */
export function generatorLaws(name, create, { restore, leaps = true }) {
  describe(`${name} obeys the laws`, () => {
    test.each([true, false])('all operations describe one stream (SIMD: %s)', (simd) => {
      const program = fc.array(operation, { minLength: 6, maxLength: 10 });
      const property = fc.property(fc.string(), program, (seed, operations) => {
        const model = plainModel(create(seed));
        let rng = create(seed);
        for (const next of operations) rng = apply(rng, model, restore, next);
        expectSame(words(rng), take(20, model.word));
      });
      setSimdEnabled(simd);
      try {
        fc.assert(property, { numRuns: simd ? 10 : 3, endOnFailure: true });
      } finally {
        setSimdEnabled(true);
      }
    });

    test('arrays of variates hold what single calls give, and leave the stream where they do', () => {
      const rng = create('variates');
      const twin = create('variates');
      // An odd word first, so that a 64-bit output is half used.
      expect(words(rng, 1101)).toEqual(words(twin, 1101));
      expectSame(
        fillNormal(rng, new Float64Array(2500)),
        take(2500, () => zigguratNormal(twin)),
      );
      expectSame(
        fillExponential(rng, new Array(300), 3),
        take(300, () => zigguratExponential(twin, 3)),
      );
      expectSame(
        fillInt(rng, new Int8Array(4101), -2, 3),
        take(4101, () => uniformInt(twin, -2, 3)),
      );
      expectSame(
        randomBytes(rng, 401),
        take(101, () => [...randomBytes(twin, 4)])
          .flat()
          .slice(0, 401),
      );
      expect(words(rng)).toEqual(words(twin));
    });

    test('a long jump equals stepping', () => {
      const stepped = create('far');
      stepped.fillScaled(new Uint32Array(200_003));
      expect(words(create('far').jump(200_003))).toEqual(words(stepped));
    });

    test('jumps add up, and commute with draws', () => {
      const [first, second] = leaps ? [2n ** 70n + 5n, 3n ** 40n] : [1029n, 3n ** 7n];
      const drawnFirst = create('jumps');
      words(drawnFirst, 777);
      const jumpedFirst = create('jumps').jump(first + second);
      words(jumpedFirst, 777);
      expect(words(drawnFirst.jump(first).jump(second))).toEqual(words(jumpedFirst));
    });

    test('it works inside proxies, as reactive frameworks make them', () => {
      const run = (rng) => [
        ...words(rng, 1500).slice(-3),
        rng.nextNative(),
        rng.jump(77).nextFloat(),
        rng.fill(new Uint32Array(100)).at(-1),
        rng.clone().nextUint32(),
        JSON.stringify(rng),
      ];
      expect(run(deeplyProxied(create('proxy')))).toEqual(run(create('proxy')));
    });

    test('equal generators stand at one place, and looking at one changes nothing', () => {
      for (const draws of [1, 1500]) {
        const rng = create('equal');
        const twin = create('equal');
        words(rng, draws);
        words(twin, draws);
        void [rng.engine.range, rng.range, rng.period, rng.describe(), rng.toJSON(), rng.clone()];
        expect(rng).toEqual(twin);
        twin.nextUint32();
        expect(rng).not.toEqual(twin);
      }
    });

    test('its engine is at its position, and writes to the workspace', () => {
      const rng = create('engine');
      const twin = create('engine');
      words(rng, 1500);
      rng.engine.writeWords(60);
      const written = Array.from(workspace().subarray(0, 60), (word) => word >>> 0);
      expect([...written, rng.nextUint32()]).toEqual(words(twin, 1561).slice(1500));
    });

    test('outputs stay in their ranges', () => {
      const rng = create('ranges');
      const { min, max } = rng.range;
      expect(take(500, () => rng.nextNative()).every((x) => x >= min && x <= max)).toBe(true);
      expect(rng.fill(new Float64Array(500)).every((x) => x >= 0 && x < 1)).toBe(true);
    });

    test('seeds are neither truncated nor confused', () => {
      expect(words(create(1))).toEqual(words(create(1n)));
      for (const seed of [0.5, Number.NaN, -1, -1n, 2 ** 53, Number.POSITIVE_INFINITY, null, {}]) {
        expect(() => create(seed)).toThrow(/seed.*pass/);
      }
      const streams = [1, '1', '', 'ab', 'abab'].map((seed) => words(create(seed)).join());
      expect(new Set(streams).size).toBe(5);
    });

    test('without a seed it chooses one that can be read back', () => {
      const rng = create();
      expect(create().seed).not.toBe(rng.seed);
      expect(words(create(rng.seed))).toEqual(words(rng));
    });

    test('a saved state survives structured cloning and reordering', () => {
      const rng = create('saved');
      const reordered = Object.fromEntries(Object.entries(structuredClone(rng.toJSON())).reverse());
      expect(words(restore(reordered))).toEqual(words(rng));
    });

    test('its factory restores its states, and refuses those of another generator', () => {
      const rng = create('own');
      words(rng, 3);
      const foreign = resealed(rng, { generator: 'another', a: '3', w: 3 });
      expect(() => create.restore(foreign)).toThrow(/belongs to another/);
      expect(words(create.restore(JSON.stringify(rng)))).toEqual(words(rng));
    });

    test('its factory takes the words of a state, and says how many', () => {
      expect(() => create.fromWords([])).toThrow(/needs \d+ words?, not 0/);
    });

    test('a damaged or foreign state is refused', () => {
      const saved = create('saved').toJSON();
      for (const [field, value] of Object.entries(saved)) {
        const changed = Array.isArray(value) ? value.slice(1) : `${value}1`;
        expect(() => restore({ ...saved, [field]: changed })).toThrow(/saved state/);
        expect(() => restore({ ...saved, [field]: undefined })).toThrow(/saved state/);
      }
      expect(() => restore({ ...saved, format: '@prng/other' })).toThrow(/belongs to @prng\/other/);
      expect(() => restore({ ...saved, version: 2 })).toThrow(/version 2/);
      expect(() => restore(JSON.stringify(saved).slice(0, -9))).toThrow(/damaged/);
      for (const junk of [null, 7, [], {}])
        expect(() => restore(junk)).toThrow(/not a saved state/);
    });

    test('bad arguments are refused, and cost no numbers', () => {
      const rng = create('arguments');
      expect(() => rng.jump(1.5)).toThrow(/whole number/);
      expect(() => rng.fill(new Uint8Array(4))).toThrow(/Uint32Array/);
      expect(() => rng.fill([0, 0])).toThrow(/Uint32Array/);
      expect(words(rng)).toEqual(words(create('arguments')));
    });
  });
}

/** A saved state with changed fields and a checksum to match, to reach the checks behind it. */
export function resealed(rng, changes) {
  const { engine } = rng;
  const fields = { ...engine.save(), ...changes };
  return new rng.constructor({ save: () => fields }).toJSON();
}
