// Uses the built playground in Chromium, as a visitor would.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, afterEach, beforeAll, beforeEach, expect, inject, test } from 'vitest';
import { launchChromium } from './chromium.js';
import { documented, shell } from './outside.js';

const { clone } = inject('outside');
const file = join(clone, 'packages/playground/dist/index.html');
const fromDisk = pathToFileURL(file).href;

let browser;
let page;
let faults;
/** A static host for the page, which also shows whether anything else is asked for. */
let server;
let asked;

beforeAll(async () => {
  shell(documented('docs/playground.md', 'playground'), clone);
  browser = await launchChromium();
  server = createServer((request, response) => {
    asked.push(request.url);
    response.writeHead(200, { 'content-type': 'text/html', 'access-control-allow-origin': '*' });
    response.end(readFileSync(file));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
});

afterAll(async () => {
  await browser.close();
  server.close();
});

beforeEach(async () => {
  asked = [];
  faults = [];
  page = await browser.newPage();
  page.setDefaultTimeout(90_000);
  page.on('pageerror', (error) => faults.push(error.message));
  await page.goto(fromDisk);
});

afterEach(async () => {
  await page.close();
  expect(faults).toEqual([]);
});

const button = (name) => page.getByRole('button', { name, exact: true });
const report = () => page.frameLocator('#report');
const headings = () => report().locator('h2').allTextContents();

/** The status line, once the work has ended and its report is in place. */
async function outcome() {
  await page.locator('#stop:disabled').waitFor();
  expect(await page.locator('#drawing-fault').textContent()).toBe('');
  if (await page.locator('#result').isVisible()) await report().locator('table').first().waitFor();
  return page.locator('#status').textContent();
}

async function judgeCode(code) {
  await page.getByLabel('A JavaScript function').check();
  await page.getByLabel('Code').fill(code);
  await button('Judge').click();
}

const errorBeside = (id) =>
  page.locator(`.field:has(#${id}[aria-invalid]) [role=alert]`).textContent();

test.each([
  ["This browser's Math.random", /^Math.random /, 'Successive pairs'],
  ['mulberry32', /^mulberry32 is rejected/, 'Successive pairs'],
  ['The sine trick', /^the sine trick is rejected/, 'Successive pairs'],
  ['RANDU', /^randu is rejected/, 'Successive triples'],
  ['t800 beside tt800', /^t800 is rejected.* tt800 is rejected/, 'Equidistribution'],
  ['A loaded die', /^the loaded die is rejected/, 'Statistical tests'],
])('the example "%s" is one click away', async (title, verdict, picture) => {
  await button(title).click();
  expect(await outcome()).toMatch(verdict);
  expect(await headings()).toContain(picture);
});

test('by keyboard alone, a description gets the page of the command, which can be saved', async () => {
  const description = 'lcg:a=69069,c=1,m=2^32';
  const tabTo = async (id) => {
    for (let tabs = 0; tabs < 30; tabs++) {
      await page.keyboard.press('Tab');
      if (await page.evaluate((wanted) => document.activeElement.id === wanted, id)) return;
    }
    throw new Error(`the keyboard does not reach ${id}`);
  };
  await tabTo('generator');
  await page.keyboard.type(`${description}\n`);
  await outcome();
  await tabTo('save');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.keyboard.press('Enter'),
  ]);
  shell(
    `npm start --silent -- report '${description}' --html node_modules/page.html || [ $? = 1 ]`,
    clone,
  );
  const words = (path) =>
    readFileSync(path, 'utf8')
      .replace(/<section><h2>To reproduce.*?<\/section>/s, '')
      .replace(/<[^>]*>/g, '');
  expect(words(await download.path())).toBe(words(join(clone, 'node_modules/page.html')));
});

test('a link holds a description, and never code', async () => {
  await page.goto(`${fromDisk}#generator=xoshiro128++&seed=7`);
  await page.locator('#result').waitFor();
  expect(await outcome()).toBe('xoshiro128pp passes: no flaw was found.');
  expect(await report().locator('body').textContent()).toContain('The seed is 7.');

  await judgeCode('() => 0.5');
  await outcome();
  expect(page.url()).toBe(fromDisk);

  await page.goto(`${fromDisk}#generator=Math.random&kind=code&code=()=>1`);
  expect(await errorBeside('generator')).toContain('Math.random');
  expect(await page.locator('#code').inputValue()).toBe('() => 0.5');
});

test('pasted code reaches neither the page nor the network, on a static host too', async () => {
  const host = `127.0.0.1:${server.address().port}`;
  await page.goto(`http://${host}/`);
  await judgeCode(`
    const tries = [
      () => fetch('http://${host}/fetch').catch(() => {}),
      () => import('http://${host}/import').catch(() => {}),
      () => importScripts('http://${host}/script'),
      () => new WebSocket('ws://${host}/socket'),
      () => { const request = new XMLHttpRequest(); request.open('GET', 'http://${host}/xhr', false); request.send(); },
    ];
    for (const attempt of tries) try { attempt(); } catch {}
    if (origin !== 'null' || typeof document !== 'undefined' || typeof parent !== 'undefined') throw 'exposed';
    (() => (Math.random() < 0.9 ? 0 : 1));`);
  expect(await outcome()).toMatch(/is rejected/);
  expect(asked).toEqual(['/']);
});

test('code runs only when asked, and an endless loop can be stopped', async () => {
  await page.getByLabel('A JavaScript function').check();
  await page.getByLabel('Code').fill('() => { for (;;); }');
  expect(await page.locator('iframe:not(#report)').count()).toBe(0);
  const started = page.waitForEvent('worker');
  await button('Judge').click();
  const ended = once(await started, 'close');
  await button('Stop').click();
  expect(await outcome()).toBe('Stopped.');
  await ended;
  await button('RANDU').click();
  expect(await outcome()).toMatch(/^randu is rejected/);
});

test('testing goes on until it is stopped, and shows the evidence so far', async () => {
  await page.locator('#picker').selectOption('xoshiro256pp');
  await button('Judge').click();
  await outcome();
  await button('Keep testing').click();
  await page.getByText(/Testing on, past \d+ MiB/).waitFor();
  await button('Stop').click();
  expect(await outcome()).toMatch(/^Stopped. Tested [\d.]+ MiB. xoshiro256pp /);
  await report().getByRole('heading', { name: 'Evidence as the test goes on' }).waitFor();
});

test('a deep test that is stopped early does not take back a rejection', async () => {
  await button('t800 beside tt800').click();
  await outcome();
  await button('Keep testing').click();
  await page.getByText(/Testing on, past/).waitFor();
  await button('Stop').click();
  expect(await outcome()).toMatch(/ t800 is rejected.* tt800 is rejected/);
});

test('a dropped file is judged, its error asks for a column, and its text stays text', async () => {
  const name = '<img src=x onerror=alert(1)>.csv';
  const rows = Array.from({ length: 600 }, (_, i) => `${1 + ((i * i) % 6)},${1 + (i % 6)}`);
  const dataTransfer = await page.evaluateHandle(
    ([fileName, text]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], fileName));
      return transfer;
    },
    [name, ['<b>red</b>,blue', ...rows].join('\n')],
  );
  await page.dispatchEvent('body', 'drop', { dataTransfer });
  expect(await errorBeside('column')).toContain('<b>red</b>');
  await page.getByLabel('Column').fill('blue');
  await button('Judge').click();
  expect(await outcome()).toContain(`${name} is rejected`);
  expect(await report().locator('h1').textContent()).toBe(`Report on ${name}`);
  expect([await page.locator('img, b').count(), await report().locator('img, b').count()]).toEqual([
    0, 0,
  ]);
});

test('an error stands beside the control that it concerns', async () => {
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
  await page.getByLabel('Seed').fill('');
  await judgeCode('let calls = 0;\n() => (++calls < 5 ? 0.5 : missing)');
  expect(await errorBeside('code')).toMatch(/call 5 .*missing is not defined/);
});

test('it fits a phone, and follows dark mode', async () => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.emulateMedia({ colorScheme: 'dark' });
  await button('RANDU').click();
  await outcome();
  for (const body of [page.locator('body'), report().locator('body')]) {
    const { overflow, red } = await body.evaluate((element) => ({
      overflow: document.documentElement.scrollWidth - document.documentElement.clientWidth,
      red: Number(/\d+/.exec(getComputedStyle(element).backgroundColor)),
    }));
    expect(overflow).toBe(0);
    expect(red).toBeLessThan(50);
  }
});
