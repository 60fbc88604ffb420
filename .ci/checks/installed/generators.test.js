// Holds the manual's table of generators to what the command says of them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { root, shell } from '../outside.js';

const { app } = inject('outside');
const bin = join(app, 'node_modules/.bin');

/** A rejection is an answer too. */
const prng = (line) => shell(`prng ${line} || [ $? -eq 1 ]`, app, { bin }).stdout;

const GENERATORS = readFileSync(join(root, 'docs/generators.md'), 'utf8');

const ROWS = GENERATORS.split('\n')
  .map((line) => line.split('|').map((cell) => cell.trim()))
  .filter((cells) => ['passes', 'rejected'].includes(cells[5]))
  .map(([, name, , , , verdict, flaws]) => ({ name, verdict, flaws }));

test('the table of generators has them all', () => {
  const listed = JSON.parse(prng('list --json')).generators;
  expect(ROWS.map(({ name }) => name).sort()).toEqual(listed.map(({ name }) => name).sort());
});

test('the list begins with what the manual recommends, and those pass', () => {
  const [recommended] = prng('list').split('\n\n');
  const names = recommended.match(/(?<=^ {2})\S+/gm);
  expect(names[0]).toBe(/take \*\*`(\w+)`/.exec(GENERATORS)[1]);
  for (const name of names) {
    expect(GENERATORS).toContain(`**\`${name}\`**`);
    expect(ROWS.find((row) => row.name === name).verdict).toBe('passes');
  }
});

test.each(ROWS)('that table gives the verdicts on $name', ({ name, verdict, flaws }) => {
  const rejects = (flags) =>
    JSON.parse(prng(`test ${name} ${flags} --fail-fast --threads 1 --json`)).verdict === 'fail';
  expect(rejects('')).toBe(verdict === 'rejected');
  if (verdict === 'rejected') return;
  expect(rejects('--battery deep --max-bytes 4MB')).toBe(flaws.includes('`deep` rejects'));
});
