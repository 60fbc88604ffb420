// Links, reloads, Back and endless loops, in Chromium.
import { once } from 'node:events';
import { expect, test } from 'vitest';
import {
  button,
  codeShown,
  fromDisk,
  judgeCode,
  outcome,
  page,
  report,
  status,
  typeCode,
  visitInEachTest,
} from './visit.js';

const sandboxes = () => page.locator('iframe:not(#report)').count();

visitInEachTest();

test('a link to a generator leads to its report', async () => {
  await page.goto(`${fromDisk}#generator=xoshiro128++&seed=7`);
  await expect.poll(status).not.toMatch(/^randu/);
  expect(await outcome()).toBe('xoshiro128pp passes: no flaw was found.');
  expect(await report().locator('body').textContent()).toContain('The seed is 7.');
});

test('the link under a report holds its code, which does not run on arrival', async () => {
  await judgeCode('() => 0.5');
  await outcome();
  const link = await page.getByRole('link', { name: 'Link to this test' }).getAttribute('href');
  await button('RANDU').click();
  await page.goto(link);
  await expect.poll(status).toMatch(/has not been run/);
  expect([await codeShown(), await sandboxes()]).toEqual(['() => 0.5', 0]);
});

test('the link of the report on show is copied, and an edit stays', async () => {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await judgeCode('() => 0.5');
  await outcome();
  await typeCode('() => 0.25');
  await page.getByRole('link', { name: 'Link to this test' }).click();
  await page.getByText('The link is copied.').waitFor();
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(decodeURIComponent(copied)).toBe(`${fromDisk}#code=() => 0.5`);
  expect([await codeShown(), await status()]).toEqual([
    '() => 0.25',
    expect.stringMatching(/rejected/),
  ]);
});

test('Back returns to the code, the settings and the report from before an example', async () => {
  await typeCode('const mine = () => 4;');
  await page.getByLabel('meant to be').fill('dice:1d6');
  await button('Judge').click();
  const verdict = await outcome();
  await button('A faulty shuffle').click();
  await outcome();
  await button('RANDU').click();
  await outcome();
  await page.goBack();
  await expect.poll(status).toMatch(/shuffles are not fair/);
  await page.goBack();
  await expect.poll(status).toBe(verdict);
  await outcome();
  expect([await codeShown(), await page.locator('#expect').inputValue()]).toEqual([
    'const mine = () => 4;',
    'dice:1d6',
  ]);
  await page.goForward();
  await expect.poll(codeShown).toContain('function shuffle');
});

test('code survives a switch to another kind of source and a reload', async () => {
  await typeCode('const mine = () => 4;');
  await page.getByLabel('Numbers, pasted').check();
  await page.waitForFunction(() => location.hash.startsWith('#numbers'));
  await page.reload();
  await page.getByLabel('JavaScript or TypeScript').check();
  expect(await codeShown()).toBe('const mine = () => 4;');
});

test('code runs only when asked, and an endless loop can be stopped', async () => {
  await typeCode('() => { for (;;); }');
  expect(await sandboxes()).toBe(0);
  const started = page.waitForEvent('worker');
  await button('Judge').click();
  const ended = once(await started, 'close');
  await button('Stop').click();
  expect(await outcome()).toBe('Stopped.');
  await ended;
  await button('RANDU').click();
  expect(await outcome()).toMatch(/^randu is rejected/);
});

test('a reload keeps code and settings, even those that were never judged', async () => {
  const code = 'const roll = (): number => 1 + 1; // é & #';
  await typeCode(code);
  await page.getByLabel('meant to be').fill('dice:2d6');
  await page.waitForFunction(() => location.hash.includes('2d6'));
  await page.reload();
  expect([await codeShown(), await page.locator('#expect').inputValue()]).toEqual([
    code,
    'dice:2d6',
  ]);
  expect(await sandboxes()).toBe(0);
});

test('no script runs in the frame of the report, even if one got into it', async () => {
  const title = await page.title();
  await report()
    .locator('body')
    .evaluate((body) => {
      const script = document.createElement('script');
      script.text = 'parent.document.title = "taken"';
      body.append(script);
    });
  expect(await page.title()).toBe(title);
});
