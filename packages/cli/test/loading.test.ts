import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { commandLine } from './run.js';

const { prng, write, path } = commandLine();

// Only what is loaded as an ES module comes past this hook.
write(
  'hook.mjs',
  `import { appendFileSync } from 'node:fs';
  export function load(url, context, next) {
    appendFileSync('imported.txt', url + '\\n');
    return next(url, context);
  }`,
);
write(
  'register.mjs',
  "import { register } from 'node:module'; register('./hook.mjs', import.meta.url);",
);
write('rolls.txt', Array.from({ length: 600 }, (_, i) => 1 + (i % 6)).join('\n'));

test.each([
  'report minstd --limit 1000',
  'report --input rolls.txt --html page.html',
  'list --modulus 2^32',
])('%s loads our libraries as CommonJS alone', (args) => {
  write('imported.txt', '');
  const { status } = prng(args, { nodeFlags: ['--import', './register.mjs'] });
  expect(status).toBeLessThan(2);
  const ours = readFileSync(path('imported.txt'), 'utf8').match(/packages\/\w+\/dist\/.*/g);
  expect(ours).toContain('packages/cli/dist/prng.cjs');
  expect(ours.filter((file) => !file.endsWith('.cjs'))).toEqual([]);
});

test('the help lists each distribution that can be written as text', () => {
  const { stdout } = prng('report --help');
  for (const text of ['weights:coin=60', 'dice:2d6', 'shuffle', 'geometric:p=0.2']) {
    expect(stdout).toContain(text);
  }
});
