// The main jobs in Firefox. Its driver is Puppeteer, which has few of Playwright's methods.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { launchFirefox } from '../browsers.js';
import { fromDisk, page, SFC32, scratch, visitInEachTest } from './visit.js';

visitInEachTest(launchFirefox);

const textOf = (selector) => page.$eval(selector, ({ textContent }) => textContent);
const statusComesTo = (pattern) =>
  expect.poll(() => textOf('#status'), { timeout: 90_000 }).toMatch(pattern);
const reportComesTo = (pattern) =>
  expect
    .poll(() => page.$eval('#report', (frame) => frame.contentDocument.body?.textContent ?? ''), {
      timeout: 90_000,
    })
    .toMatch(pattern);
const click = (text) => page.click(`button::-p-text(${text})`);

async function judge(fragment) {
  await page.goto(`${fromDisk}#${new URLSearchParams(fragment).toString().replaceAll('+', '%20')}`);
  if (!fragment.code) return;
  await statusComesTo(/has not been run/);
  await page.click('#judge');
}

test('a generator is judged, beside another', async () => {
  await judge({ generator: 'randu', beside: 'pcg32' });
  await statusComesTo(/^randu is rejected.* pcg32 passes/);
  await reportComesTo(/15 planes/);
});

test('code is judged, tested further and stopped', async () => {
  await judge({ code: SFC32 });
  await statusComesTo(/^your code passes/);
  await page.click('#deep');
  await reportComesTo(/The deep battery, on /);
  await page.click('#stop');
  await statusComesTo(/^Stopped. Tested .* your code passes/);
});

test('an endless loop is named, and can be stopped', async () => {
  await judge({ code: 'function rng() { while (true) {} }' });
  await statusComesTo(/rng\(\) has not returned/);
  await page.click('#stop');
  await statusComesTo(/^Stopped/);
});

test('Back and a reload keep the code', async () => {
  await judge({ code: 'const mine = () => 0.5;' });
  await statusComesTo(/^your code is rejected/);
  await click('A loot table');
  await statusComesTo(/^the loot table is rejected/);
  await page.evaluate(() => history.back());
  await statusComesTo(/^your code is rejected/);
  await page.click('[value=numbers]');
  await page.waitForFunction(() => location.hash.startsWith('#numbers'));
  await page.reload();
  await page.click('[value=code]');
  expect(await textOf('#code')).toBe('const mine = () => 0.5;');
});

test('a tally is offered, and a log gets its origin', async () => {
  await judge({ numbers: 'face,count\n1,100\n2,90\n3,270' });
  await statusComesTo(/could not be judged/);
  await click('Judge it as a tally');
  await statusComesTo(/^the pasted text is rejected/);
  await judge({ numbers: '0.374540 0.950714 0.731994 0.598658' });
  await reportComesTo(/NumPy.* seed 42/);
});

test('a file is judged', async () => {
  const path = join(scratch, 'rolls.csv');
  writeFileSync(path, `player,roll\n${'Ann,6\nBo,5\n'.repeat(100)}`);
  await page.click('[value=numbers]');
  await (await page.$('#file')).uploadFile(path);
  await page.click('#judge');
  await statusComesTo(/^rolls.csv is rejected.* column "roll"/);
});
