import { STYLES } from '@prng/test-kit/styles';
import { runBattery } from '@prng/verdict';
import { startSource } from '@prng/verdict/generators';
import { expect, onTestFinished, test } from 'vitest';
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

const fenced = (code, language = 'js') => `\`\`\`${language}\n${code}\n\`\`\``;

test.each([
  ['prose around it', `Here it is:\n${fenced('const f = () => 7;')}\nEnjoy!`],
  [
    'a shell command',
    `${fenced('npm install', 'sh')}\n${fenced('const f = (): number => 7;', 'ts')}`,
  ],
  ['two blocks', `${fenced('const n = 7;')}\nand then\n${fenced('const f = () => n;')}`],
  ['only its opening', '```js\nconst f = () => 7;'],
  ['only its closing', 'const f = () => 7;\n```\n'],
  ['an example in a comment', `/*\n${fenced('const f = () => 1;')}\n*/\nconst f = () => 7;`],
])('a Markdown fence with %s gives the code that is meant', (_form, code) => {
  expect(started(code).drawer.next()).toBe(7);
});

test('an error in a fence keeps the number of its line', () => {
  expect(() => runPastedCode(`Here:\n\n${fenced('const f = () => ;')}`)).toThrow(/in line 4/);
});

test.each([
  ['Math.seven = function () { return this.floor(7.5); };', 'Math.seven()'],
  ['function half() { return 3.5; } Math.seven = () => 2 * half();', 'Math.seven()'],
  ['Math.seven = () => 3.5; function twice() { return 2 * Math.seven(); }', 'twice()'],
  ['(function () { window.seven = () => 7; })();', 'seven()'],
  ['const seven = () => window.crypto.getRandomValues(new Uint8Array(7)).length;', 'seven()'],
])('%s is called as %s', (code, call) => {
  onTestFinished(() => {
    delete Math.seven;
    delete globalThis.seven;
  });
  const found = started(code);
  expect([found.drawer.next(), found.call]).toEqual([7, call]);
});

test('a method that is added to arrays is judged as a shuffle, and its fault is found', async () => {
  onTestFinished(() => delete Array.prototype.mix);
  const code = `if (!Array.prototype.mix) {
    Object.defineProperty(Array.prototype, 'mix', {
      configurable: true,
      value() {
        for (let i = this.length - 1; i > 0; i--) {
          const j = Math.floor(Math.random() * i);
          [this[i], this[j]] = [this[j], this[i]];
        }
      },
    });
  }`;
  const { summary } = await runBattery(runPastedCode(code), { limit: 2000 });
  expect(summary.headline).toContain('shuffles are not fair');
});

test.each([
  ['state = this.seed + 6;', 'state'],
  ['#state = this.seed + 6;', '#state'],
  ['six = 6; #state = this.six + this.seed;', '#state'],
])('the field %s is set after a parameter property', (fields, state) => {
  const code = `class Rng { ${fields} constructor(private seed: number) {} next() { return this.${state}; } }`;
  expect(started(code).drawer.next()).toBe(7);
});

test('a field that reads what the constructor has yet to assign stays as faulty as it is', () => {
  const code = `class Rng {
    seed: number; state = this.seed >>> 0;
    constructor(seed: number, private step = 1) { this.seed = seed; }
    next() { return this.state; }
  }`;
  expect(started(code).drawer.next()).toBe(0);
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
