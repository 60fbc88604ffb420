// Gives the playground things to judge, in Chromium.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { workbook } from '@prng/test-kit/workbooks';
import { expect, test } from 'vitest';
import { root, shell } from '../outside.js';
import {
  button,
  codeShown,
  drop,
  errorBeside,
  judgeCode,
  judgeNumbers,
  outcome,
  page,
  report,
  scratch,
  status,
  typeCode,
  visitInEachTest,
} from './visit.js';

visitInEachTest();

const lead = () => report().locator('.lead').textContent();

// Each row holds the example's report to what its lesson says.
test.each([
  ['RANDU', /^randu is rejected/, /15 planes.*Successive triples/s],
  ['A faulty shuffle', /shuffles are not fair/, /likelier than others.*Red is too often/s],
  ['A loot table', /^the loot table is rejected/, /gem came 2,\d{3} times in 65,536, where 3,277/],
  ['A normal sampler', /^the sum of three is rejected/, /below -2.75.*quantile/s],
  ["This browser's Math.random", /^Math.random /, /xor/],
  [
    'mulberry32',
    /^mulberry32 is rejected/,
    /4,\d+ values repeat.*2,047 were expected.*within 1,048,576/s,
  ],
  ['The sine trick', /^the sine trick is rejected/, /linear relation/],
  [
    't800 beside tt800',
    /^t800 is rejected.* tt800 is rejected/,
    /Weight distribution.*low-weight/s,
  ],
  [
    'A loaded die',
    /^the loaded die is rejected/,
    /6 came (1[12],\d{3} times in 65,536|1[89]\d,\d{3} times in 1,048,576), where/,
  ],
])('the example "%s" is one click away, and shows its lesson', async (title, verdict, lesson) => {
  await button(title).click();
  expect(await outcome()).toMatch(verdict);
  expect(await lead()).toMatch(lesson);
});

test('a rejection stops early, and one click makes the full report', async () => {
  await button('RANDU').click();
  await outcome();
  expect(await lead()).toContain('stopped early, after 4,096 values');
  await button('Make the full report').click();
  await outcome();
  await report().getByText('134,217,728').first().waitFor();
  expect(await lead()).not.toContain('stopped early');
  expect(await button('Make the full report').isVisible()).toBe(false);
});

test('while it runs on, the page says how far nothing has been found', async () => {
  await page.locator('#generator').fill('xoshiro256pp');
  await button('Judge').click();
  await page.getByText(/nothing found so far, in [\d,]+ values/).waitFor();
});

test('the loot table, mended as its lesson says, is no longer rejected', async () => {
  await button('A loot table').click();
  await judgeCode((await codeShown()).replace('<=', '<'));
  expect(await outcome()).toMatch(/^your code (passes|is suspect)/);
});

test('by keyboard alone, a description gets the page of the command, which can be saved', async () => {
  const description = 'lcg:a=69069,c=1,m=2^32';
  const tabTo = async (id) => {
    for (let tabs = 0; tabs < 60; tabs++) {
      await page.keyboard.press('Tab');
      if (await page.evaluate((wanted) => document.activeElement.id === wanted, id)) return;
    }
    throw new Error(`the keyboard does not reach ${id}`);
  };
  await tabTo('generator');
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type(`${description}\n`);
  await outcome();
  await tabTo('save');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.keyboard.press('Enter'),
  ]);
  shell(
    `npm start --silent -- report '${description}' --fail-fast --html "${scratch}/page.html" || [ $? = 1 ]`,
    root,
  );
  const words = (path) =>
    readFileSync(path, 'utf8')
      .replace(/<section><h2>To reproduce.*?<\/section>/s, '')
      .replace(/<[^>]*>/g, '');
  expect(download.suggestedFilename()).toBe('lcg-a-69069-c-1-m-2-32-report.html');
  expect(words(await download.path())).toBe(words(join(scratch, 'page.html')));
});

test.each([
  ['a fault of syntax', 'const a: number = 1;\n\nconst f = () => ;', 3, /Unexpected token/],
  ['a throw on loading', 'type T = number;\nmissing();\n() => 1', 2, /missing is not defined/],
  ['a throw in a call', 'let calls = 0;\n\n\n() => (++calls < 5 ? 0.5 : missing)', 4, /call 5 /],
])('%s is marked at its line in the editor', async (_kind, code, line, message) => {
  await judgeCode(code);
  expect(await errorBeside('code')).toMatch(new RegExp(`^Line ${line}: .*${message.source}`));
  const marked = page.locator('.cm-line:has(.cm-lintRange-error)');
  expect(await marked.textContent()).toBe(code.split('\n')[line - 1]);
});

test('the editor knows TypeScript, and judges on Control and Enter', async () => {
  await typeCode('const half = (): number => 0.5;');
  expect(await page.locator('.tok-typeName').textContent()).toBe('number');
  await page.keyboard.press('ControlOrMeta+Enter');
  expect(await outcome()).toMatch(/^your code is rejected/);
});

test('pasted values are judged against what they are meant to be', async () => {
  await page.getByLabel('Numbers, pasted').check();
  await page.locator('#numbers').fill('coin 600\ngem 30');
  await page.getByLabel('It is a table').check();
  const verdictOn = async (distribution) => {
    await page.getByLabel('meant to be').fill(distribution);
    await button('Judge').click();
    return outcome();
  };
  expect(await verdictOn('weights:coin=20,gem=1')).toMatch(/^the pasted text passes/);
  expect(await verdictOn('weights:coin=3,gem=1')).toMatch(/^the pasted text is rejected/);
  await verdictOn('gauss');
  expect(await errorBeside('expect')).toContain('normal');
});

const rows = Array.from({ length: 600 }, (_, i) => [1 + ((i * i) % 6), 1 + (i % 6)]);

test('a dropped file is judged, its error asks for a column, and its text stays text', async () => {
  const name = '<img src=x onerror=alert(1)>.csv';
  await drop(page.locator('body'), name, ['<b>red</b>,blue', ...rows].join('\n'));
  expect(await errorBeside('column')).toContain('<b>red</b>');
  await page.getByLabel('Column').fill('blue');
  await button('Judge').click();
  expect(await outcome()).toContain(`${name} is rejected`);
  expect(await report().locator('h1').textContent()).toBe(`Report on ${name}`);
  expect([await page.locator('img, b').count(), await report().locator('img, b').count()]).toEqual([
    0, 0,
  ]);
});

test('a workbook can be dropped on the report, and code on the editor', async () => {
  await outcome();
  await drop(
    report().locator('h1'),
    'rolls.xlsx',
    workbook({ Log: rows.map(([, face]) => [face]) }),
  );
  expect(await outcome()).toMatch(/^rolls.xlsx is rejected/);
  await typeCode('old');
  await drop(page.locator('#code'), 'mine.ts', 'export default () => 1;');
  await expect.poll(status).toMatch(/has not been run/);
  expect(await codeShown()).toBe('export default () => 1;');
});

test('an error stands beside the control that it concerns', async () => {
  await page.locator('#generator').fill('');
  await button('Judge').click();
  expect(await errorBeside('generator')).toMatch(/^Pick a generator/);
  await page.locator('#generator').fill('mt19937');
  await page.locator('#beside').fill('mt1993');
  await button('Judge').click();
  expect(await errorBeside('beside')).toContain('mt19937');
  await page.locator('#beside').fill('');
  await page.getByText('Settings').click();
  await page.getByLabel('Seed').fill('2^40');
  await button('Judge').click();
  expect(await errorBeside('seed')).toContain('2^32 - 1');
});

test.each([
  [
    'in a Markdown fence',
    'Try this:\n\n```js\nconst half = () => 0.5;\n```\nIt is fast.',
    'half()',
  ],
  [
    'on Math',
    'Math.seed = 6;\nMath.seededRandom = function () {\n  Math.seed = (Math.seed * 9301 + 49297) % 233280;\n  return Math.seed / 233280;\n};',
    'Math.seededRandom()',
  ],
  [
    'on arrays',
    'Array.prototype.shuffle = function () { return this.sort(() => Math.random() - 0.5); };',
    'shuffle([1, 2, 3, 4, 5, 6, 7, 8, 9, 10])',
  ],
  [
    'on window.crypto',
    'const roll = () => 1 + (window.crypto.getRandomValues(new Uint8Array(1))[0] % 100);',
    'roll()',
  ],
])('code %s is judged', async (_form, code, call) => {
  await judgeCode(code);
  expect(await outcome()).toMatch(/^your code is rejected/);
  expect(await report().locator('.verdict code').textContent()).toBe(call);
});

test('of several functions the visitor chooses one, after which its report is named', async () => {
  await judgeCode('const one = () => Math.random();\nconst squared = () => Math.random() ** 2;');
  await button('Judge squared').click();
  expect(await outcome()).toMatch(/^your code is rejected/);
  expect(await page.locator('#in-use').textContent()).toContain('Export or method');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button('Save the report').click(),
  ]);
  expect(download.suggestedFilename()).toBe('squared-report.html');
});

// NumPy's np.random.seed(42), and then np.random.rand().
test('a pasted log gets its origin, and is told how many values the tests need', async () => {
  await judgeNumbers('0.374540 0.950714 0.731994 0.598658');
  expect(await outcome()).toMatch(/too short to judge.* needs 100 values.*NumPy.* seed 42/);
  expect(await report().locator('.origin').textContent()).toMatch(
    /next values are 0.156019, 0.155995/,
  );
});

test('all generators and distributions are listed', async () => {
  const listed = (selector) =>
    page.$$eval(selector, (options) => options.map(({ value }) => value.split(':')[0]));
  expect(await listed('#picker option')).toEqual(
    expect.arrayContaining(['dsfmt19937', 'mrg32k3a']),
  );
  const descriptions = await page.locator('#descriptions').textContent();
  expect(descriptions.match(/^\w+(?=:)/gm)).toEqual(expect.arrayContaining(['mrg', 'lfsr']));
  const distributions =
    'integers bernoulli zipf sample t chisquare cauchy weibull pareto triangular';
  expect(await listed('#distributions option')).toEqual(
    expect.arrayContaining(distributions.split(' ')),
  );
});
