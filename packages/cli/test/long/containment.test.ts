// Someone's file cannot spoil the command, and their TypeScript runs as its tsconfig says.
import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, test } from 'vitest';
import { commandLine } from '../run.js';

const { prng, lines, path, write, expectRefusal } = commandLine();

const ROLL = 'export const roll = () => 1 + Math.floor(6 * Math.random());';
const BRIEFLY = '--limit 1000';

function writeAll(files) {
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(path(name)), { recursive: true });
    write(name, typeof contents === 'string' ? contents : JSON.stringify(contents));
  }
}

test.each([
  [`test ./script.mjs ${BRIEFLY} --range 1:6 --json`, /^\{.*\}\n$/s],
  ['generate ./script.mjs -n 2', /^\d\n\d\n$/],
])('the log, the timer and the status of a file do not reach "%s"', (command, output) => {
  write(
    'script.mjs',
    `${ROLL} console.log('a log'); setInterval(() => {}, 1000); process.exitCode = 7;`,
  );
  const { stdout, stderr, status } = prng(command, { timeout: 20_000 });
  expect(stdout).toMatch(output);
  expect(stderr).toContain('a log');
  expect(status).not.toBe(7);
  expect(status).not.toBe(null);
});

test.each([
  ['test', `${ROLL} process.exit(0);`, /called process\.exit\(0\)/],
  [
    'generate',
    `import { exit } from 'node:process'; export default () => exit(0);`,
    /called process\.exit/,
  ],
  ['test', 'export default () => new Promise(() => {});', /never settles/],
])('%s of `%s` is an error', (command, code, message) => {
  write('ends.mjs', code);
  expectRefusal(`${command} ./ends.mjs`, message);
});

test('fields are set after parameter properties, by the paths and the target of a referenced project', () => {
  writeAll({
    'app/tsconfig.json': { files: [], references: [{ path: './tsconfig.app.json' }] },
    'app/tsconfig.app.json': {
      compilerOptions: { target: 'ES2020', paths: { '@/*': ['./src/*'] } },
      include: ['src'],
    },
    'app/src/step.ts': 'export const STEP: number = 2;',
    'app/src/counter.ts': `import { STEP } from '@/step';
      export class Counter {
        private state = this.seed;
        constructor(private readonly seed: number) {}
        next(): number { return (this.state += STEP); }
      }`,
  });
  expect(lines('generate ./app/src/counter.ts --seed 5 -n 3')).toEqual(['7', '9', '11']);
});

test('a tsconfig that cannot be loaded stops only a file that needs it', () => {
  writeAll({
    'broken/tsconfig.json': { extends: '@missing/tsconfig' },
    'broken/plain.ts': 'let n: number = 0; export default () => n++ % 1;',
    'broken/aliased.ts': `export { default } from '@/plain';`,
  });
  expect(lines('generate ./broken/plain.ts -n 1')).toEqual(['0']);
  expectRefusal('generate ./broken/aliased.ts', /its tsconfig.*cannot be loaded/);
});

test.each(['my.c', 'my.rs', 'my.py', 'my.wasm'])('%s is shown how to pipe its words in', (name) => {
  expectRefusal(`report ./${name}`, /\| prng report --input - --input-format raw32le/);
});

test('a second --input is refused', () => {
  expectRefusal('report --input a.txt --input b.txt', /takes one file, .* a\.txt and b\.txt/);
});
