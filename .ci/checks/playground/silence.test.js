// The visitor is told what happens, where it can be seen, in Chromium.
import { rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  button,
  errorBeside,
  judgeCode,
  outcome,
  page,
  report,
  SFC32,
  scratch,
  status,
  visitInEachTest,
} from './visit.js';

visitInEachTest();

test.each([
  ['a call', 'function rng() { while (true) {} }', 'The call rng()'],
  [
    'a later call',
    'let n = 0;\nconst rng = () => { while (n > 500); return n++ / 1000; };',
    'The call rng()',
  ],
  [
    'a constructor',
    'class Dice { constructor() { for (;;); } next() { return 1; } }',
    'The call new Dice()',
  ],
  ['a promise', 'const rng = () => new Promise(() => {});', 'The call rng()'],
  ['the top level', 'const rng = () => 1;\nwhile (true) {}', 'The top level of the code'],
])('%s that does not return is named', async (_kind, code, call) => {
  await judgeCode(code);
  await expect.poll(status, { timeout: 15_000 }).toContain(`${call} has not returned`);
  await button('Stop').click();
  expect(await outcome()).toBe(`Stopped. ${call} did not return.`);
});

test('code that is only slow gets its verdict', async () => {
  await judgeCode(
    'for (const end = Date.now() + 4000; Date.now() < end; );\nconst half = () => 0.5;',
  );
  await expect.poll(status, { timeout: 15_000 }).toContain('has not returned');
  expect(await outcome()).toMatch(/^your code is rejected/);
});

test('more testing that gets stuck does not end in a pass', async () => {
  await judgeCode(`${SFC32}
    const next = sfc32(0x9e3779b9, 0x243f6a88, 0xb7e15162, 1);
    let calls = 0;
    function rng() { while (++calls > 2e7); return next(); }`);
  expect(await outcome()).toMatch(/^your code passes/);
  await button('Keep testing').click();
  await expect.poll(status, { timeout: 90_000 }).toContain('The call rng() has not returned');
  await button('Stop').click();
  await page.locator('#stop:disabled').waitFor({ state: 'attached' });
  expect(await status()).toMatch(/^Stopped. The call rng\(\) did not return/);
  expect(await status()).not.toContain('passes');
});

async function isInView(part) {
  const { y, height } = await part.boundingBox();
  return y >= 0 && y + height <= page.viewportSize().height + 1;
}

test.each([
  [1280, 800, 10],
  [390, 740, 33],
])(
  'at %i by %i with %i lines, the verdict and the error come into view',
  async (width, height, lines) => {
    await page.setViewportSize({ width, height });
    const comments = '// a line\n'.repeat(lines - 1);
    await judgeCode(`${comments}const half = () => 0.5;`);
    await outcome();
    expect(await isInView(page.locator('#status'))).toBe(true);
    expect(await isInView(report().locator('h3'))).toBe(true);
    for (const code of [`${comments}const half = () => ;`, `missing();\n${comments}`]) {
      await judgeCode(code);
      await outcome();
      await expect.poll(() => isInView(page.locator('#error'))).toBe(true);
    }
  },
);

test.each([
  ['changed', (path) => utimesSync(path, 1e9, 1e9)],
  ['removed', rmSync],
])('a file that was %s on disk is asked for again', async (_how, change) => {
  const path = join(scratch, 'rolls.txt');
  const choose = async () => {
    writeFileSync(path, '1 2 3 4 5 6 '.repeat(100));
    await page.locator('#file').setInputFiles(path);
    await button('Judge').click();
    return outcome();
  };
  await page.getByLabel('Numbers, pasted').check();
  await choose();
  change(path);
  await button('Judge').click();
  expect(await errorBeside('file')).toMatch(/^rolls.txt .* choose it again/);
  expect(await choose()).toMatch(/^rolls.txt is rejected/);
});
