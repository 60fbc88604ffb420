import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lfsr, r250, restore, serialBits } from '../src/index.js';

const contentsOf = (rng, length) => Array.from({ length }, () => Number(rng.nextNative()));

test('small registers step as their circuits do', () => {
  const property = fc.property(fc.integer({ min: 2, max: 4095 }), fc.nat(), (mask, choice) => {
    const width = 32 - Math.clz32(mask);
    const seed = 1 + (choice % (2 ** width - 1));
    const circuits = [
      [{ mask }, (x) => [(x >> 1) ^ (x & 1 ? mask : 0), x & 1]],
      [
        { polynomial: BigInt(2 * mask + 1) },
        (x) => {
          const bit = [...(x & mask).toString(2)].filter(Number).length % 2;
          return [(2 * x + bit) % 2 ** width, bit];
        },
      ],
    ];
    for (const [parameters, step] of circuits) {
      const steps = [step(seed)];
      while (steps.length < 200) steps.push(step(steps.at(-1)[0]));
      const create = lfsr(parameters);
      expect(contentsOf(create(seed), 200)).toEqual(steps.map(([contents]) => contents));
      expect([...serialBits(create(seed), 200)]).toEqual(steps.map(([, bit]) => bit));
    }
  });
  fc.assert(property);
});

test('PRBS7 is the standard pattern, and the Galois register of its mask has it too', () => {
  const text = (create) => serialBits(create(127), 254).join('');
  const pattern = text(lfsr({ polynomial: 'PRBS7' }));
  expect(pattern.slice(0, 32)).toBe('00000010000011000010100011110010');
  expect(pattern).toContain(text(lfsr({ mask: 0b1100000 })).slice(0, 127));
});

test('a wide register keeps its form and its serial bits when it is restored', () => {
  for (const parameters of [
    { mask: 0xd800000000000000n },
    { polynomial: 'x^64+x^63+x^61+x^60+1' },
  ]) {
    const bits = serialBits(restore(JSON.stringify(lfsr(parameters)(5))), 300);
    const follows = bits.every(
      (bit, t) => t < 64 || bit === (bits[t - 64] ^ bits[t - 63] ^ bits[t - 61] ^ bits[t - 60]),
    );
    expect([follows, bits.includes(1)]).toEqual([true, true]);
  }
});

test('bad parameters and contents are named', () => {
  expect(() => lfsr({})).toThrow(/either a mask/);
  expect(() => lfsr({ mask: 3, polynomial: 'PRBS7' })).toThrow(/either a mask/);
  expect(() => lfsr({ polynomial: 'x^89+x^38+1' })).toThrow(/width must be from 2 to 64/);
  expect(() => lfsr({ mask: 0xb400 })(0)).toThrow(/dead/);
  expect(() => lfsr({ mask: 0xb400 })(65536)).toThrow(/2\^16 - 1/);
  expect(() => serialBits(r250(1), 1)).toThrow(/lfsr/);
});
