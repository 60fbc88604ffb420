import { expect, test } from 'vitest';
import { choice, randomBoolean, sample, shuffle, uniformFloat, uniformInt } from '../src/index.js';
import { portableExp, portableLog, portableLogExcess } from '../src/sampling/portable-math.js';

function fractions() {
  let turn = 0;
  return () => (++turn * 0.6180339887) % 1;
}

test.each([3, 16, 17, 20])('a sample of %i is the start of a shuffle', (count) => {
  const items = Array.from({ length: 20 }, (_, i) => i);
  const [source, deck] = [fractions(), [...items]];
  for (let i = 0; i < count; i++) {
    const j = uniformInt(source, i, 19);
    [deck[i], deck[j]] = [deck[j], deck[i]];
  }
  expect(sample(fractions(), items, count)).toEqual(deck.slice(0, count));
});

test('weights, Sets and whole characters count', () => {
  expect(sample(fractions(), 'a😀b', 2, [0, 1, 1e-320])).toEqual(['😀', 'b']);
  expect([choice(() => 0.9, new Set([1, 2])), choice(() => 0.9, 'a😀')]).toEqual([2, '😀']);
});

test.each([
  [() => shuffle(Math.random, new Set([1, 2])), /must be an array/],
  [() => shuffle(Math.random, 'ab'), /must be an array/],
  [() => choice(Math.random, [1, 2], [9, 1]), /no weights/],
  [() => choice(Math.random, { a: 1 }), /iterable/],
  [() => sample(Math.random, [1, 2], 2, [1, 0]), /only 1 weights/],
  [() => uniformFloat(Math.random, '1', '2'), /not finite/],
  [() => randomBoolean(Math.random, null), /probability/],
])('%s is refused', (call, message) => {
  expect(call).toThrow(message);
});

test("the portable functions are within a few roundings of the engine's", () => {
  for (let x = -740; x < 709; x += 0.37) {
    if (x > -708) expect(Math.abs(portableExp(x) / Math.exp(x) - 1)).toBeLessThan(5e-16);
    expect(Math.abs(portableLog(Math.exp(x)) - Math.log(Math.exp(x)))).toBeLessThan(
      5e-16 * Math.abs(x) + 1e-16,
    );
  }
  expect([portableExp(-746), portableExp(710), portableLog(1)]).toEqual([0, Infinity, 0]);
  expect(portableLogExcess(1e-9) / (-5e-19 + 1e-27 / 3)).toBeCloseTo(1, 14);
  expect(portableLogExcess(-0.2)).toBeCloseTo(Math.log1p(-0.2) + 0.2, 15);
});
