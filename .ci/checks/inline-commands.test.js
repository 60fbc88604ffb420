// Runs the commands that stand in the manual's tables and sentences.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { directory, root, shell } from './outside.js';

const { app } = inject('outside');
const cwd = directory(app, 'inline-commands');
const textOf = (page) => readFileSync(join(root, page), 'utf8');

/** A rejection is an answer too. */
const prng = (line) => shell(`npx prng ${line} || [ $? -eq 1 ]`, cwd).stdout;

const OF_THE_PAPERS = textOf('docs/papers.md').match(
  /(?<=`)(inspect|list|report|search|test) [^`]+/g,
);

test.each(OF_THE_PAPERS)('prng %s', (line) => {
  // One row leaves the generator to the reader.
  expect(prng(line.replace(/^test --/, 'test lm --'))).toMatch(/\d/);
});

const GENERATORS = textOf('docs/generators.md');

test('the first choice passes as far as the manual says', () => {
  const [line] = GENERATORS.match(/(?<=`prng )report xoshiro256pp[^`]+/);
  expect(prng(line)).toContain('no flaw was found');
});

const ROWS = GENERATORS.split('\n')
  .map((line) => line.split('|').map((cell) => cell.trim()))
  .filter((cells) => ['passes', 'rejected'].includes(cells[5]))
  .map(([, name, , , , verdict, flaws]) => ({ name, verdict, flaws }));

test('the table of generators has them all', () => {
  const listed = JSON.parse(prng('list --json')).generators;
  expect(ROWS.map(({ name }) => name).sort()).toEqual(listed.map(({ name }) => name).sort());
});

test.each(ROWS)('that table gives the verdicts on $name', ({ name, verdict, flaws }) => {
  const rejects = (flags) => JSON.parse(prng(`test ${name} ${flags} --json`)).verdict === 'fail';
  expect(rejects('')).toBe(verdict === 'rejected');
  if (verdict === 'rejected') return;
  expect(rejects('--battery deep --max-bytes 4MB')).toBe(flaws.includes('`deep` rejects'));
});
