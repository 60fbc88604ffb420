// The command, bundled straight from the source of all packages into the root's dist/.
// `npm start`, the command's tests and an install from git all run this one.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ensureKernels } from './kernels.js';
import { isFresh, stamp } from './stamps.js';
import { manifestOf, published, root } from './workspace.js';

const FILES = [
  'dist',
  'pnpm-lock.yaml',
  'scripts/command.js',
  'scripts/constants.js',
  'packages/cli/package.json',
  ...published.map((directory) => `${directory}/src`),
];

export async function ensureCommand() {
  ensureKernels();
  if (isFresh('command', FILES)) return;
  // These may have been installed only just now.
  const { build } = await import('esbuild');
  const { restoreConstants } = await import('./constants.js');
  const outdir = join(root, 'dist');
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: ['packages/cli/src/prng.ts', 'packages/cli/src/worker.ts'],
    outdir,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    external: Object.keys(manifestOf('.').dependencies),
    write: false,
  });
  rmSync(outdir, { recursive: true, force: true });
  mkdirSync(outdir);
  for (const { path, text } of outputFiles) writeFileSync(path, restoreConstants(text));
  stamp('command', FILES);
}
