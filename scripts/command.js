// The command, bundled straight from the source of all packages into the root's dist/. That takes a
// second, where building the packages takes a minute. `npm start` and an install from git use it.
import { mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ensureKernels } from './kernels.js';
import { manifestOf, published, root } from './workspace.js';

const outdir = join(root, 'dist');

/** @param {string} path */
const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

function isStale() {
  const sources = ['scripts', ...published.map((directory) => `${directory}/src`)]
    .map((folder) => join(root, folder))
    .flatMap((folder) =>
      readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((file) => join(folder, file)),
    );
  const manifests = [join(root, 'pnpm-lock.yaml'), join(root, 'packages/cli/package.json')];
  const builtAt = changedAt(join(outdir, 'prng.js'));
  return [...sources, ...manifests].some((path) => changedAt(path) >= builtAt);
}

export async function ensureCommand() {
  ensureKernels();
  if (!isStale()) return;

  // These may have been installed only just now.
  const { build } = await import('esbuild');
  const { restoreConstants } = await import('./constants.js');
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
}
