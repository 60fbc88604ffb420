import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root, shell } from '../outside.js';

test('the first choice passes as far as the manual says', () => {
  const manual = readFileSync(join(root, 'docs/generators.md'), 'utf8');
  const [line] = manual.match(/(?<=`prng )report xoshiro256pp[^`]+/);
  expect(shell(`npm start --silent -- ${line}`, root).stdout).toContain('no flaw was found');
});
