import { chromium } from 'playwright-core';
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
