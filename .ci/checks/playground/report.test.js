// What can be done with a report on show, in Chromium.
import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  button,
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

test('the page opens on a verdict and a picture, with no work to wait for', async () => {
  expect(await status()).toMatch(/^randu is rejected/);
  expect(await page.locator('iframe:not(#report)').count()).toBe(0);
  const { y, height } = await report().locator('svg.cube').boundingBox();
  expect(y + height / 2).toBeLessThan(page.viewportSize().height);
});

test('the cube starts along its planes, and turns by dragging and by the keyboard', async () => {
  const cube = report().locator('svg.cube[tabindex]');
  const columnsOfDots = async () => {
    const dots = await cube.locator('path').last().getAttribute('d');
    return new Set(dots.match(/M-?\d+/g)).size;
  };
  expect(await columnsOfDots()).toBe(15);
  await cube.press('ArrowRight');
  expect(await columnsOfDots()).toBeGreaterThan(100);
  await cube.press('ArrowLeft');
  expect(await columnsOfDots()).toBe(15);
  await cube.dragTo(cube, { sourcePosition: { x: 50, y: 50 }, targetPosition: { x: 120, y: 70 } });
  expect(await columnsOfDots()).toBeGreaterThan(100);
  await cube.press('Home');
  expect(await columnsOfDots()).toBe(15);
});

const UNITS = { KiB: 2 ** 10, MiB: 2 ** 20, GiB: 2 ** 30 };

function bytesIn(text) {
  const [, amount, unit] = /([\d.]+) (.iB)/.exec(text);
  return amount * UNITS[unit];
}

test('testing goes on past the report, and after Stop from where it was', async () => {
  await judgeCode(SFC32);
  await outcome();
  const [, values] = /to ([\d,]+) numbers/.exec(await report().locator('.lead').textContent());
  await button('Keep testing').click();
  await page.getByText(/Testing on, past/).waitFor();
  expect(bytesIn(await status())).toBeGreaterThanOrEqual(4 * values.replaceAll(',', ''));
  await button('Stop').click();
  const stopped = await outcome();
  expect(stopped).toMatch(/^Stopped. Tested /);
  await report().getByRole('heading', { name: 'Evidence as the test goes on' }).waitFor();

  // A new worker would have to start from the first value.
  await page.locator('iframe:not(#report)').evaluate((frame) => frame.setAttribute('id', 'paused'));
  await button('Keep testing').click();
  const before = await status();
  expect(bytesIn(before)).toBeGreaterThanOrEqual(bytesIn(stopped));
  await expect.poll(status, { timeout: 90_000 }).not.toBe(before);
  expect(bytesIn(await status())).toBeGreaterThan(bytesIn(before));
  expect(await page.locator('#paused').count()).toBe(1);
});

test('a deep test that is stopped early does not take back a rejection', async () => {
  await button('t800 beside tt800').click();
  await outcome();
  await button('Keep testing').click();
  await page.getByText(/Testing on/).waitFor();
  await page.locator('#stop').dispatchEvent('click');
  expect(await outcome()).toMatch(/ t800 is rejected.* tt800 is rejected/);
});

test('more testing adds to a report, and leaves its folds open', async () => {
  await button('t800 beside tt800').click();
  await outcome();
  await button('Make the full report').click();
  await outcome();
  const verdicts = await report().locator('.verdict').allTextContents();
  const figures = report().locator('details', { hasText: 'Every test and its figures' });
  await figures.locator('summary').click();
  const before = await figures.textContent();
  expect(before).toContain('33,554,432 values');

  await button('Keep testing').click();
  expect(await outcome()).toMatch(/^Testing has ended. Tested /);
  expect(await report().locator('.verdict').allTextContents()).toEqual(verdicts);
  expect([await figures.textContent(), await figures.getAttribute('open')]).toEqual([before, '']);
  expect(await report().locator('.other').allTextContents()).toEqual([
    expect.stringMatching(/^The deep battery, on .* t800 is rejected/s),
    expect.stringMatching(/^The deep battery, on .* tt800 is rejected/s),
  ]);
});

test('the full report can still be made after more testing, whose findings stay', async () => {
  await button('RANDU').click();
  await outcome();
  await button('Keep testing').click();
  await outcome();
  await button('Make the full report').click();
  await outcome();
  expect(await report().locator('.verdict').textContent()).not.toContain('stopped early');
  expect(await report().locator('.other').textContent()).toMatch(/^The deep battery/);
});

test('more testing of a file shows how far it has come', async () => {
  const bytes = createHash('shake256', { outputLength: 2 ** 26 })
    .update('noise')
    .digest();
  writeFileSync(join(scratch, 'noise.bin'), bytes);
  await page.getByLabel('Numbers, pasted').check();
  await page.locator('#file').setInputFiles(join(scratch, 'noise.bin'));
  await button('Judge').click();
  await outcome();
  await button('Keep testing').click();
  await page.waitForFunction(() => {
    const { value, hidden } = document.getElementById('progress');
    return !hidden && value > 0 && /\d .iB/.test(document.getElementById('status').textContent);
  });
  expect(await outcome()).toMatch(/^Testing has ended. Tested 64 MiB/);
});

test('a pass on a condition is not green', async () => {
  const colourOn = async (code) => {
    await judgeCode(code);
    const text = await outcome();
    const colour = await report()
      .locator('h3')
      .evaluate((headline) => getComputedStyle(headline).color);
    const [red, green] = colour.match(/\d+/g).map(Number);
    return [text, green > red];
  };
  const words = `${SFC32}\nconst next = sfc32(0x9e3779b9, 0x243f6a88, 0xb7e15162, 1);\n`;
  expect(await colourOn(`${words}() => next()`)).toEqual([expect.stringMatching(/no flaw/), true]);
  expect(await colourOn(`${words}() => 2 * Math.floor(next() * 2 ** 31)`)).toEqual([
    expect.stringMatching(/passes only if/),
    false,
  ]);
});

test('on a phone the report is short until it is unfolded, and follows dark mode', async () => {
  await page.setViewportSize({ width: 390, height: 740 });
  await page.emulateMedia({ colorScheme: 'dark' });
  const heightOf = (part) => part.evaluate((element) => element.offsetHeight);
  expect(await heightOf(report().locator('html'))).toBeLessThanOrEqual(3000);
  for (const summary of await report().locator('summary').all()) await summary.click();
  await expect.poll(() => heightOf(page.locator('#report'))).toBeGreaterThan(5000);
  for (const body of [page.locator('body'), report().locator('body')]) {
    const { overflow, red } = await body.evaluate((element) => ({
      overflow: document.documentElement.scrollWidth - document.documentElement.clientWidth,
      red: Number(/\d+/.exec(getComputedStyle(element).backgroundColor)),
    }));
    expect(overflow).toBe(0);
    expect(red).toBeLessThan(50);
  }
});
