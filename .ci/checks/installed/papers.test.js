// Runs each command in the tables of docs/papers.md, and compares the figures that its row states.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { directory, root, shell } from '../outside.js';

const { app } = inject('outside');
const cwd = directory(app, 'papers');
const bin = join(app, 'node_modules/.bin');

const PAGE = readFileSync(join(root, 'docs/papers.md'), 'utf8');
const COMMAND = /(?<=`)(inspect|list|report|search|test) [^`]+/g;

const ROWS = PAGE.split('\n')
  .map((line) => line.split('|').map((cell) => cell.trim()))
  .filter(([before, , here = '']) => before === '' && here.match(COMMAND))
  .map(([, , here, prints]) => ({
    line: here.match(COMMAND)[0],
    figures: Array.from(prints.matchAll(/`([^`]+)`/g), ([, figure]) => figure),
  }));

test('every command of the page has a row of its own', () => {
  expect(ROWS.map(({ line }) => line)).toEqual(PAGE.match(COMMAND));
});

/** No digit may go on from either end, so that 25 is not found in 250. */
function patternOf(figure) {
  const escaped = figure.replace(/[^\w ]/g, '\\$&');
  return new RegExp(`(?<![\\d.])${escaped}(?!\\d)`);
}

test.each(ROWS)('prng $line', ({ line, figures }) => {
  // A rejection is an answer too.
  const { stdout, stderr } = shell(`prng ${line} || [ $? -eq 1 ]`, cwd, { bin });
  expect(figures).not.toEqual([]);
  for (const figure of figures) expect(stdout.replace(/\s+/g, ' ')).toMatch(patternOf(figure));
  expect(stderr).not.toContain('Warning');
});
