// No verdict rests on a setting that the visitor did not mean, in Chromium.
import { readFileSync } from 'node:fs';
import { workbook } from '@prng/test-kit/workbooks';
import { expect, test } from 'vitest';
import {
  button,
  codeShown,
  drop,
  judgeCode,
  judgeNumbers,
  outcome,
  page,
  report,
  SFC32,
  typeCode,
  visitInEachTest,
} from './visit.js';

visitInEachTest();

const expectation = () => page.locator('#expect').inputValue();

/** Every `gemEvery`-th drop is a gem. */
function lootLog(gemEvery) {
  const row = (i) => [1 + ((i * i) % 7), i % gemEvery === 0 ? 'gem' : 'coin'];
  return [['level', 'item'], ...Array.from({ length: 600 }, (_, i) => row(i))];
}

test('a second file that is dropped is judged by the settings of the first', async () => {
  await page.getByLabel('Numbers, pasted').check();
  await page.getByLabel('meant to be').fill('weights:coin=9,gem=1');
  await page.getByText('Settings').click();
  await page.getByLabel('Column').fill('item');
  await drop(page.locator('body'), 'monday.csv', lootLog(10).join('\n'));
  await outcome();
  await drop(page.locator('body'), 'tuesday.csv', lootLog(2).join('\n'));
  expect(await outcome()).toMatch(
    /^tuesday.csv is rejected: its values are not what they are meant to be.* coin=9, gem=1.* column "item"/,
  );
});

test('the saved report says what was judged, of which sheet and column', async () => {
  await page.getByLabel('Numbers, pasted').check();
  await page.getByLabel('meant to be').fill('weights:coin=9,gem=1');
  await page.getByText('Settings').click();
  await page.getByLabel('Column').fill('item');
  await drop(page.locator('body'), 'loot.xlsx', workbook({ Drops: lootLog(2) }));
  await outcome();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button('Save the report').click(),
  ]);
  expect(download.suggestedFilename()).toBe('loot-report.html');
  const [headline] = /<h3>.*?<\/h3>/.exec(readFileSync(await download.path(), 'utf8'));
  expect(headline.replaceAll('&#34;', '"')).toMatch(/coin=9, gem=1.*column "item".*sheet "Drops"/);
});

test("an example's expectation goes with its code, and comes back with it", async () => {
  await button('A normal sampler').click();
  expect(await outcome()).toContain('Judged against draws from normal:mean=0,sd=1');
  const code = await codeShown();
  await judgeCode(SFC32);
  expect(await outcome()).toMatch(/^your code passes.* Judged against uniform reals from 0 to 1/);
  await typeCode(code.replace('2 * sum', '3 * sum'));
  expect(await expectation()).toBe('normal:mean=0,sd=1');
  await page.reload();
  await drop(page.locator('body'), 'mine.js', SFC32);
  await expect.poll(expectation).toBe('');
});

test('an expectation of the visitor stays when the code is replaced', async () => {
  await button('A normal sampler').click();
  await page.getByLabel('meant to be').fill('exponential:rate=1');
  await typeCode('() => -Math.log(1 - Math.random())');
  expect(await expectation()).toBe('exponential:rate=1');
});

test('the settings for code are not those for numbers', async () => {
  await button('A loot table').click();
  await page.getByLabel('Numbers, pasted').check();
  expect(await expectation()).toBe('');
  await page.getByLabel('JavaScript or TypeScript').check();
  expect(await expectation()).toBe('weights:coin=60,herb=35,gem=5');
});

test.each([
  ['with titles', 'face,count\n1,100\n2,90\n3,110\n4,95\n5,105\n6,270'],
  ['without titles', '1,100\n2,90\n3,110\n4,95\n5,105\n6,270'],
  ['of words', 'coin 600\ngem 30'],
])('a tally %s is one click from its verdict', async (_form, tally) => {
  await judgeNumbers(tally);
  expect(await page.getByLabel('It is a table').isVisible()).toBe(true);
  await button('Judge it as a tally').click();
  expect(await outcome()).toMatch(/^the pasted text is rejected.* Read as a table of \d counts/);
});

test('a report and an error speak of the fields, and of no flag', async () => {
  const advice = 'state their distribution with "What the values are meant to be"';
  const sum = 'Math.random() + Math.random() + Math.random()';
  await judgeCode(`() => (${sum}) / 3`);
  await outcome();
  const inReport = await report().locator('body').innerText();
  await judgeCode(`() => ${sum}`);
  await outcome();
  for (const text of [inReport, await page.locator('#error').textContent()]) {
    expect(text).toContain(advice);
    expect(text).not.toMatch(/--[a-z]|in a program/);
  }
});
