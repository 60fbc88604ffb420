import { report } from '@prng/verdict';
import { expect, test } from 'vitest';
import { commandLine, unwrapped } from '../run.js';

const { prng, json, lines, path, write, expectRefusal } = commandLine();

const MINSTD = '(x) => () => (x = (x * 16807) % 2147483647)';

write('seeded.mjs', `const create = ${MINSTD}; export default create;`);
write(
  'several.mjs',
  `export const minstd = ${MINSTD}; const next = minstd(1); export const real = () => next() / 2 ** 31;`,
);
write('common.cjs', `module.exports = { next: (${MINSTD})(1) };`);
write('named.js', `exports.only = ${MINSTD};`);
write(
  'iterator.mjs',
  `export function* numbers(seed) { const next = (${MINSTD})(seed); for (;;) yield next(); }`,
);

write('step.ts', 'export const step = (x: number): number => (x * 16807) % 2147483647;');
const CLASS =
  'export class Rng { constructor(seed) { this.x = seed; } draw() { return this.x = step(this.x); } }';
write('class.ts', `import { step } from './step.js'; ${CLASS}`);
write('class.mjs', `import { step } from './step'; ${CLASS}`);
write(
  'common.cts',
  `const step: (x: number) => number = require('./step').step; export = (x: number) => () => x = step(x);`,
);

test.each([
  'class.ts#Rng.draw --seed 1',
  'class.mjs --seed 1',
  'common.cts --seed 1',
  './seeded.mjs --seed 1',
  'several.mjs#minstd --seed 1',
  'common.cjs',
  'named.js --seed 1',
  'iterator.mjs --seed 1',
])('generate %s', (args) =>
  expect(lines(`generate ${args} -n 2 --skip 1`)).toEqual(['282475249', '1622650073']),
);

test('words and floats are made of what a function gives', () => {
  expect(lines('generate several.mjs#real -n 1 --format float')).toEqual([String(16807 / 2 ** 31)]);
  expect(lines('generate several.mjs#real -n 1 --format dieharder').at(-1).trim()).toBe('33614');
  const words = (name) => lines(`generate ${name} --seed 1 -n 2000 --format dieharder`).slice(1);
  expect(words('seeded.mjs')).toEqual(words('minstd'));
  write('die.mjs', 'export default () => 1 + Math.floor(6 * Math.random());');
  expectRefusal('generate die.mjs --format raw', /from 1 to 6.*--format dec/);
  expect(json('test die.mjs --range 1:6 --limit 1000').notes.join()).toMatch(
    /integers from 1 to 6/,
  );
});

test('the report says how the export was taken, and is that of the library', async () => {
  const { default: create } = await import(path('seeded.mjs'));
  const result = json('report seeded.mjs --seed 5 --limit 1e4');
  expect(result.notes[0]).toMatch(/a function of a seed that returns a function/);
  expect(result).toEqual(await report(create, { name: 'seeded.mjs', seed: 5, limit: 1e4 }));
  expect(prng('test seeded.mjs --limit 100').stdout).toMatch(
    /^seeded.mjs\n +Call: create\(1\)\(\)/,
  );
  expect(json('test Math.random --limit 1000')).toMatchObject({ generator: 'Math.random' });
  expect(unwrapped(prng('report --help').stdout)).toContain('The file is run as code');
});

test.each([
  ['export default () => { throw new Error("boom"); };', /bad.mjs threw Error: boom/],
  [
    'let n = 0; export default () => (++n < 500 ? n / 500 : null);',
    /call 500 of bad.mjs gave null/,
  ],
  ['export default () => null;', /gave null/],
  ['throw new TypeError("early");', /could not be run: TypeError: early/],
  ['export default (', /could not be run: SyntaxError/],
  ['export default "tt800";', /neither a function nor a generator/],
  ['const rng = () => 4;', /exports nothing/],
  ['export const a = 1, b = 2;', /has no function that gives numbers/],
  [
    'export const a = () => Math.random(), b = () => Math.random();',
    /for a\(\), use prng report bad.mjs#a; for b\(\), use prng report bad.mjs#b/,
  ],
])('%s is a clear error', (code, message) => {
  write('bad.mjs', code);
  expectRefusal('report bad.mjs', message);
});

test('what does not fit a file is refused', () => {
  expectRefusal('test absent.mjs', /no such file/);
  expectRefusal('test several.mjs#other', /no export "other"/);
  expectRefusal('test several.mjs#real --seed 2', /--seed does not apply/);
  expectRefusal('generate seeded.mjs --save-state state.json', /cannot be seen/);
  expectRefusal('report seeded.mjs --html seeded.mjs', /overwrite the input/);
});
