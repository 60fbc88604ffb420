import { defineGenerator } from '@prng/core';
import { defineLinearGenerator } from '@prng/gf2';
import { r250, r250Gsl } from '@prng/gfsr';
import { complement, pcg32Sequence, restore } from '@prng/lcg';
import { expect, test } from 'vitest';
import { inspect, parseGenerator } from '../src/index.js';

// Where a rule has a threshold, one generator stands on either side of it.
test.each([
  ['period-short', 'lcg:a=5,c=1,m=2^43', 'lcg:a=5,c=1,m=2^44'],
  ['period-not-maximal', 'lcg:a=7,c=1,m=2^64', 'lcg:a=5,c=1,m=2^64'],
  ['period-unproved', 'gfsr:poly=x^1289+x^99+1', 'gfsr:poly=x^1279+x^216+1'],
  // For a small multiplier the correlation is about 1/a, and the merit of pairs pi a^2 / m.
  ['correlation', 'lcg:a=97,c=1,m=2^64', 'lcg:a=101,c=1,m=2^64'],
  ['lattice', 'lcg:a=11689,c=1,m=2^32', 'lcg:a=11697,c=1,m=2^32', { dimensions: 2 }],
  ['trinomial', 'f521', 'pf521'],
  ['equidistribution', 't800', 'tt800'],
  ['low-equidistribution', 'tt800', 'tt800-1996'],
  ['low-bit-cycles', 'java', 'minstd'],
  [
    'phase-distance',
    'gfsr:poly=x^89+x^38+1,w=2,offsets=0/2^64-1',
    'gfsr:poly=x^89+x^38+1,w=2,offsets=0/2^64',
  ],
])('the warning %s is given for %s, and not for %s', async (code, weak, sound, options) => {
  const { warnings, warningCodes } = await inspect(weak, options);
  expect(warningCodes).toContain(code);
  expect(warnings).toHaveLength(warningCodes.length);
  expect((await inspect(sound, options)).warningCodes).not.toContain(code);
});

test("a scrambled output gets none of its state's figures, however it was made", async () => {
  for (const source of ['pcg32', pcg32Sequence(1, 54), restore(pcg32Sequence(1, 54).toJSON())]) {
    expect(await inspect(source)).toMatchObject({
      period: String(2n ** 64n),
      spectral: null,
      serialCorrelation: null,
      warnings: [],
    });
  }
});

test('a folded output gets the correlation of the fold', async () => {
  // Sosiroda's example.
  const { serialCorrelation } = await inspect(complement({ a: 1083, m: 2 ** 16 })(1));
  expect(serialCorrelation[0].exact).toBe('11773/12638064640');
});

test('words that were given one by one have no known phases', async () => {
  expect((await inspect(r250(1))).phaseDistance).not.toBeNull();
  expect((await inspect(r250Gsl(1))).phaseDistance).toBeNull();
});

test('a saved state is inspected as the generator that it came from', async () => {
  const spec = 'tausworthe:poly=x^89+x^38+1,step=47,w=64';
  const state = JSON.stringify(parseGenerator(spec)(1));
  expect((await inspect(spec, { state })).warningCodes).toContain('trinomial');
  await expect(inspect('r250', { state })).rejects.toThrow(/another generator than r250/);
  await expect(inspect(spec, { state, seed: 1 })).rejects.toThrow(
    '`seed` cannot be used with `state`',
  );
});

test('a linear step of your own is proved, and an opaque one is unknown', async () => {
  const step = (state) => {
    state[0] ^= state[0] << 13;
    state[0] ^= state[0] >>> 17;
    state[0] ^= state[0] << 5;
    return state[0];
  };
  expect(await inspect(defineLinearGenerator({ words: 1, step }))).toMatchObject({
    period: '4294967295',
    polynomial: { degree: 32, primitive: true },
    equidistribution: { k: { 0: 32, 31: 1 } },
  });
  const scrambled = defineLinearGenerator({ words: 1, step: (state) => Math.imul(step(state), 9) });
  expect(await inspect(scrambled)).toMatchObject({ period: '4294967295', equidistribution: null });
  const counter = defineGenerator({
    words: 1,
    step: (state) => Math.imul(++state[0], state[0]) >>> 3,
  });
  expect(await inspect(counter)).toMatchObject({ period: null, warnings: [] });
});
