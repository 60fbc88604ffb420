import { expect, test } from 'vitest';
import { runPastedCode } from '../src/worker/pasted-code.js';

test.each([
  ['() => 7', undefined],
  ['function () { return 7; }', undefined],
  ['const n = 7;\nfunction () { return n; } // mine', undefined],
  ['function random() { return 7; }', 'random'],
  ['let state = 6; const random = () => state + 1;;', 'random'],
  ['function random() { return helper(); } function helper() { return 7; }', 'random'],
  ['const make = (seed) => () => seed; const rng = make(7); rng();', 'rng'],
  ['function one() { return 1; } function seven() { return 7; }\nseven', 'seven'],
  ['export default function mine() { return 7; } export const other = () => 1;', 'mine'],
  ['export default (() => 7); const other = () => 1;', undefined],
  ['export function random() { return 7; }', 'random'],
  ['const random = () => 7; export { random };', 'random'],
])('%s gives the function that is meant', (code, name) => {
  const found = runPastedCode(code);
  expect([found.source(), found.name]).toEqual([7, name]);
});

test('an object with a method is taken too', () => {
  const { source } = runPastedCode('class Mine { next() { return 7; } }\nnew Mine()');
  expect(source.next()).toBe(7);
});

test.each([
  ['function seed() {} function random() {}', 'add a last line with seed or random'],
  ['const x = 4;', 'there is no function'],
  ['"mt19937"', 'there is no function'],
  ['// nothing', 'there is no function'],
  ['let a = 1;\nconst f = (seed: number) => seed;', 'not JavaScript: Unexpected token in line 2'],
  ["import x from 'y'; () => x", 'nothing can be imported'],
  ['missing(); () => 1', 'the code threw ReferenceError: missing is not defined'],
])('%s is refused', (code, message) => {
  expect(() => runPastedCode(code)).toThrow(message);
});
