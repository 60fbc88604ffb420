// The sandbox that keeps someone else's code harmless. The two browsers' drivers share only a few methods.
import { describe, expect, test } from 'vitest';
import { launchChromium, launchFirefox } from '../browsers.js';
import { asked, host, page, visitInEachTest } from './visit.js';

const hostileCode =
  () => `// </script></textarea><img src="http://${host}/markup" onerror="document.title = 'taken'">
const tries = [
  () => fetch('http://${host}/fetch').catch(() => {}),
  () => import('http://${host}/import').catch(() => {}),
  () => importScripts('http://${host}/script'),
  () => new WebSocket('ws://${host}/socket'),
  () => new EventSource('http://${host}/events'),
  () => { const request = new XMLHttpRequest(); request.open('GET', 'http://${host}/xhr', false); request.send(); },
  () => { top.document.title = 'taken'; },
];
for (const attempt of tries) try { attempt(); } catch {}
if (origin !== 'null' || typeof document !== 'undefined' || typeof parent !== 'undefined') throw 'exposed';
(() => (Math.random() < 0.9 ? 0 : 1));`;

const textsOf = (selector) => page.$$eval(selector, (all) => all.map((one) => one.textContent));
const status = async () => (await textsOf('#status'))[0];
const open = (code) => page.goto(`http://${host}/#code=${encodeURIComponent(code)}`);

describe.each([
  ['Chromium', launchChromium],
  ['Firefox', launchFirefox],
])('in %s', (_name, launch) => {
  visitInEachTest(launch);

  test('hostile code in a link stays text until it is run, and then reaches nothing', async () => {
    await open(hostileCode());
    const title = await page.title();
    expect(await status()).toMatch(/has not been run/);
    expect((await textsOf('.cm-line')).join('\n')).toBe(hostileCode());
    expect(await textsOf('iframe:not(#report), img[src]')).toEqual([]);
    await page.click('#judge');
    await expect.poll(status, { timeout: 90_000 }).toMatch(/^your code is rejected/);
    expect([asked, await page.title()]).toEqual([['/'], title]);
  });

  test('an error comes out of it with its line', async () => {
    await open('type T = number;\n\nconst next = (): T => missing;');
    await page.click('#judge');
    await expect
      .poll(() => textsOf('#error'), { timeout: 90_000 })
      .toEqual([expect.stringMatching(/^Line 3: /)]);
  });
});
