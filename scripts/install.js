// `pnpm install` for a machine that has only Node and npm. It does nothing if that has been done.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { manifestOf, root } from './workspace.js';

const lockfile = readFileSync(join(root, 'pnpm-lock.yaml'), 'utf8');

/** Copies of the lockfile: pnpm's after it has installed all, and ours after the root's part. */
const OF_ALL = join(root, 'node_modules/.pnpm/lock.yaml');
const OF_ROOT = join(root, 'node_modules/.root-lock.yaml');

/** Settings meant for the npm that started us, such as --global or --dry-run, must not leak on. */
const NPM_ONLY = /^npm_config_(global|dry_run|prefix|location|force|omit|only)$/i;

/** @param {string} copy */
const isCurrent = (copy) => existsSync(copy) && readFileSync(copy, 'utf8') === lockfile;

/** The root's own dependencies are all that it takes to bundle the command. */
export function install({ rootOnly = false } = {}) {
  if (isCurrent(OF_ALL) || (rootOnly && isCurrent(OF_ROOT))) return;

  process.stderr.write('Installing dependencies...\n');
  const flags = '--frozen-lockfile --prod=false --config.confirmModulesPurge=false';
  const filter = rootOnly ? '--filter=prng' : '';
  const { status, stdout, stderr } = spawnSync(
    `npx --yes ${manifestOf('.').packageManager} install ${flags} ${filter}`,
    {
      shell: true,
      cwd: root,
      encoding: 'utf8',
      env: Object.fromEntries(Object.entries(process.env).filter(([name]) => !NPM_ONLY.test(name))),
    },
  );
  if (status !== 0) throw new Error(`The installation failed:\n${stdout}${stderr}`);
  writeFileSync(OF_ROOT, lockfile);
}
