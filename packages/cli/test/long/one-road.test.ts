import { spawnSync } from 'node:child_process';
import { pcg32 } from '@prng/lcg';
import { swept } from '@prng/test-kit/simulation';
import { expect, test } from 'vitest';
import { command, commandLine } from '../run.js';

const { json, prng, write } = commandLine();

test('an endless pipe is read only as far as needed, and gives what its generator gives', () => {
  const script =
    '"$0" "$1" generate mt19937 --seed 7 --format raw | "$0" "$1" test --input - --json';
  const piped = JSON.parse(
    spawnSync('bash', ['-c', script, process.execPath, command], { encoding: 'utf8' }).stdout,
  );
  expect(piped.results).toEqual(json('test mt19937 --seed 7').results);
});

test('a pipe gives the same on any number of threads', () => {
  const input = Buffer.from(pcg32(1).fill(new Uint32Array(800_000)).buffer);
  const run = (threads) => json(`test --input - --battery deep --threads ${threads}`, { input });
  const result = run(1);
  expect(result.steps.at(-1).bytes).toBe(3_200_000);
  expect(run(2)).toEqual(result);
});

test.each(
  ['standard', 'quick', 'deep'].flatMap((battery, i) =>
    swept(['minstd', 'mt19937', 'xoroshiro128p'], i).map((name) => [name, battery]),
  ),
)(
  '%s gets the same from %s as a name, as code and as a file, on one thread or two',
  (name, battery) => {
    const count = 600_000;
    const values = prng(`generate ${name} --seed 1 -n ${count}`).stdout;
    write('values.txt', values);
    write(
      'values.mjs',
      `import { readFileSync } from 'node:fs';
    const values = readFileSync('values.txt', 'utf8').trim().split('\\n').map(BigInt).values();
    export default () => values.next().value;`,
    );
    const range = name === 'minstd' ? ' --range 1:2^31-2' : '';
    const figuresOf = (source, threads) => {
      const args = `test ${source} --battery ${battery} --limit ${count} --threads ${threads}`;
      const { verdict, results, structure, steps } = json(args);
      return { verdict, results, structure, steps };
    };
    const expected = figuresOf(name, 1);
    for (const source of [name, `values.mjs${range}`, `--input values.txt${range}`]) {
      expect(figuresOf(source, 2), source).toEqual(expected);
    }
  },
);
