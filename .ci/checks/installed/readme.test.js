// The README's showpiece: a fault in a published sampler.
import { expect, inject, test } from 'vitest';
import { directory, documented, shell } from '../outside.js';

const { app, scratch } = inject('outside');

/** The sampler seeds itself, so all but the mean's first two digits differ from run to run. */
const outline = (text) =>
  text
    .replace(/\s+/g, ' ')
    .replace(/is (74)\d(\.\d)?/, 'is $1x')
    .trim();

test('the published sampler is rejected, in the words that the README shows', () => {
  const cwd = directory(scratch, 'showpiece');
  const script = `npm init -y\nnpx() { "${app}/node_modules/.bin/$1" "\${@:2}" || [ $? -eq 1 ]; }`;
  const { stdout } = shell(`${script}\n${documented('README.md', 'showpiece')}`, cwd);
  const shown = documented('README.md', 'verdict').replace(/,? \.\.\.\n$/, '');
  expect(outline(stdout)).toContain(outline(shown));
});
