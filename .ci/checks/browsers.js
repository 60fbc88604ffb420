import { chromium } from 'playwright-core';
import puppeteer from 'puppeteer-core';
import { root, shell } from './outside.js';

/** The Chromium on the PATH, with its own traffic switched off. */
export function launchChromium() {
  return chromium.launch({
    executablePath: shell('command -v chromium', root).stdout.trim(),
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--disable-quic',
    ],
  });
}

/** The Firefox on the PATH, which Playwright cannot drive. Puppeteer's profile switches its own traffic off. */
export function launchFirefox() {
  const executablePath = shell('command -v firefox-esr || command -v firefox', root).stdout.trim();
  return puppeteer.launch({ browser: 'firefox', executablePath });
}
