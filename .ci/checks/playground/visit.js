// Opens the built playground for each test, and does there what a visitor would.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, afterEach, beforeAll, beforeEach, expect, inject } from 'vitest';
import { launchChromium } from '../browsers.js';
import { root } from '../outside.js';

export const scratch = inject('scratch');
const file = join(root, 'packages/playground/dist/index.html');
export const fromDisk = pathToFileURL(file).href;

export let page;
/** A static host for the page, and all that it was asked for. */
export let host;
export let asked;

export function visitInEachTest(launch = launchChromium) {
  let browser;
  let server;
  let faults;

  beforeAll(async () => {
    browser = await launch();
    server = createServer((request, response) => {
      asked.push(request.url);
      response.writeHead(200, { 'content-type': 'text/html', 'access-control-allow-origin': '*' });
      response.end(readFileSync(file));
    }).listen(0, '127.0.0.1');
    await once(server, 'listening');
    host = `127.0.0.1:${server.address().port}`;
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
    // Firefox counts each request that it has blocked as an error of the page.
    expect(faults.filter((message) => !message.includes(host))).toEqual([]);
  });
}

export const button = (name) => page.getByRole('button', { name, exact: true });
export const report = () => page.frameLocator('#report');
export const status = () => page.locator('#status').textContent();

/** The status line, once the work has ended and its report is in place. */
export async function outcome() {
  await page.locator('#stop:disabled').waitFor({ state: 'attached' });
  expect(await page.locator('#drawing-fault').textContent()).toBe('');
  if (await page.locator('#result').isVisible()) {
    await page.waitForFunction(() => {
      const { contentDocument } = document.getElementById('report');
      const headline = contentDocument.querySelector('h3')?.textContent;
      const isCurrent = document.getElementById('status').textContent.includes(headline);
      return isCurrent && contentDocument.readyState === 'complete';
    });
  }
  return status();
}

export async function typeCode(code) {
  await page.getByLabel('JavaScript or TypeScript').check();
  await page.locator('#code').fill(code);
}

export async function judgeCode(code) {
  await typeCode(code);
  await button('Judge').click();
}

export async function judgeNumbers(text) {
  await page.getByLabel('Numbers, pasted').check();
  await page.locator('#numbers').fill(text);
  await button('Judge').click();
}

/** A good generator, as it is often pasted. */
export const SFC32 = `function sfc32(a, b, c, d) {
  return () => {
    const t = (a + b + d) | 0;
    d = (d + 1) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + t) | 0;
    return (t >>> 0) / 2 ** 32;
  };
}`;

export const codeShown = async () => (await page.locator('.cm-line').allTextContents()).join('\n');

export const errorBeside = (id) =>
  page.locator(`.field:has(#${id}[aria-invalid]) [role=alert]`).textContent();

/** Drops a file on an element, of the page or of the report. */
export function drop(target, name, contents) {
  return target.evaluate(
    (element, [fileName, bytes]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([new Uint8Array(bytes)], fileName));
      element.dispatchEvent(
        new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }),
      );
    },
    [name, [...Buffer.from(contents)]],
  );
}
