// Builds the whole page, with its scripts and its style, as one file.
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, transform } from 'esbuild';
import { restoreConstants } from '../../scripts/constants.js';

const home = fileURLToPath(new URL('.', import.meta.url));

/** @param {string} entry */
async function moduleOf(entry) {
  const { outputFiles } = await build({
    entryPoints: [join(home, 'src', entry)],
    bundle: true,
    format: 'esm',
    target: 'es2022',
    write: false,
  });
  return restoreConstants(outputFiles[0].text);
}

/** @param {string} entry */
async function bundle(entry) {
  const { code } = await transform(await moduleOf(entry), { format: 'iife', minify: true });
  return `'use strict';${code}`;
}

/** @param {string} entry */
async function defaultExportOf(entry) {
  const code = Buffer.from(await moduleOf(entry)).toString('base64');
  return (await import(`data:text/javascript;base64,${code}`)).default;
}

/** @param {string} script */
const hashOf = (script) => `'sha256-${createHash('sha256').update(script).digest('base64')}'`;

const [page, frame, worker] = await Promise.all(
  ['page/main.ts', 'frame.ts', 'worker/main.ts'].map(bundle),
);

// The sandbox inherits this policy, so it must allow pasted code and WebAssembly to be compiled.
const policy = [
  "default-src 'none'",
  `script-src ${hashOf(page)} ${hashOf(frame)} 'unsafe-eval'`,
  'worker-src blob:',
  "style-src 'unsafe-inline'",
  'img-src data:',
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

const opening = await defaultExportOf('opening.ts');

// No text within the data may look like markup.
const data = JSON.stringify({ frame, worker, opening }).replaceAll('<', '\\u003c');

/** @type {Record<string, string>} */
const parts = {
  policy: `<meta http-equiv="Content-Security-Policy" content="${policy}">`,
  style: `<style>${readFileSync(join(home, 'src/style.css'), 'utf8')}</style>`,
  scripts: `<script id="built" type="application/json">${data}</script><script>${page}</script>`,
};
const template = readFileSync(join(home, 'src/index.html'), 'utf8');
const target = join(home, 'dist/index.html');
mkdirSync(join(home, 'dist'), { recursive: true });
writeFileSync(
  target,
  template.replace(/<!-- (\w+) -->/g, (_comment, name) => parts[name]),
);
console.log(`Open ${target}`);
