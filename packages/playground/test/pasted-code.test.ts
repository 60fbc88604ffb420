import { runBattery } from '@prng/verdict';
import { startSource } from '@prng/verdict/generators';
import { expect, test } from 'vitest';
import { STYLES } from '../../verdict/test/styles.js';
import { runPastedCode } from '../src/worker/pasted-code.js';

const started = (code, options = {}) => startSource(runPastedCode(code), 'your code', options, 1);

test.each([
  ['() => 7', 'f()'],
  ['function () { return 7; }', 'f()'],
  ['const n = 7;\nfunction () { return n; } // mine', 'f()'],
  ['function (): number { return 7; }', 'f()'],
  ['let state = 6; const random = () => state + 1;;', 'random()'],
  ['function random() { return helper(); } function helper() { return 7; }', 'random()'],
  ['const make = (seed) => () => seed; const rng = make(7); rng();', 'rng()'],
  ['function one() { return 1; } function seven() { return 7; }\nseven', 'seven()'],
  ['export default function mine() { return 7; } export const other = () => 1;', 'mine()'],
  ['const random = () => 7; export { random };', 'random()'],
  ['class Mine { next() { return 7; } }\nnew Mine()', 'rng.next()'],
  ['function random() { undeclared = 7; return undeclared; }', 'random()'],
  ['function seed(x) { y = x; } function random() { return 7; }', 'random()'],
])('%s gives the function that is meant', (code, call) => {
  const found = started(code);
  expect([found.drawer.next(), found.call]).toEqual([7, call]);
});

const withoutExports = (code) =>
  code
    .replace(/export (default )?/g, '')
    .replace(/module\.exports = /, '')
    .replace(/exports\./g, 'const ');

test.each(STYLES)(
  '%s is read as its author meant, with exports or without',
  (_style, code, call, bare) => {
    for (const pasted of [code, withoutExports(code)]) {
      const found = started(pasted);
      expect(found.call).toEqual(typeof call === 'string' ? call : expect.stringMatching(call));
      const hundredOf = (next) => Array.from({ length: 100 }, next);
      expect(hundredOf(found.drawer.next)).toEqual(hundredOf(bare(found.call)));
    }
  },
);

test('of two generators, the one that is named is judged', async () => {
  const code =
    'function one() { return Math.random(); } function two() { return Math.random() / 2; }';
  expect(() => started(code)).toThrow(/for one\(\), use .*; for two\(\), use/);
  const result = await runBattery(runPastedCode(code), { member: 'two', limit: 1000 });
  expect([result.call, result.verdict]).toEqual(['two()', 'fail']);
});

test.each([
  ['const x = 4;', 'there is no function'],
  ['"mt19937"', 'there is no function'],
  ['// nothing', 'there is no function'],
  ['let a = 1;\nconst f = (seed: number) => ;', /nor TypeScript: Unexpected token.* in line 2/],
  ["import x from 'y'; () => x", 'nothing can be imported'],
  ['missing(); () => 1', 'the code threw ReferenceError: missing is not defined'],
])('%s is refused', (code, message) => {
  expect(() => runPastedCode(code)).toThrow(message);
});
