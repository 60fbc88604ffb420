// The user's project: its package, the root of its workspace, and its package manager.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { root as clone } from '../workspace.js';
import { outputOf } from './managers.js';

/**
 * @typedef {object} Project
 * @property {string} directory that of the package which gets the dependencies
 * @property {string} root that of its workspace, or the same
 * @property {'npm' | 'pnpm'} manager
 */

export const LOCKFILES = { npm: 'package-lock.json', pnpm: 'pnpm-lock.yaml' };

const SIGNS = {
  pnpm: ['pnpm-workspace.yaml', LOCKFILES.pnpm],
  npm: [LOCKFILES.npm],
  yarn: ['yarn.lock'],
  bun: ['bun.lock', 'bun.lockb'],
};

/** @param {string} directory */
export const manifestIn = (directory) =>
  JSON.parse(readFileSync(join(directory, 'package.json'), 'utf8'));

/**
 * @param {string} directory
 * @param {string} file
 * @returns {string | undefined} the nearest directory that has the file, from this one up
 */
function nearestWith(directory, file) {
  if (existsSync(join(directory, file))) return directory;
  return dirname(directory) === directory ? undefined : nearestWith(dirname(directory), file);
}

/** @param {string} root */
function managerOf(root) {
  const declared = existsSync(join(root, 'package.json')) && manifestIn(root).packageManager;
  const [shown = 'npm'] =
    Object.entries(SIGNS).find(([, files]) => files.some((file) => existsSync(join(root, file)))) ??
    [];
  return declared ? String(declared).split('@')[0] : shown;
}

/**
 * Throws if there is no project, or it has a package manager that is not supported.
 * @param {string} start
 * @param {string} [stated] the package manager
 * @returns {Project}
 */
export function projectAt(start, stated) {
  const directory = nearestWith(start, 'package.json');
  if (!directory) throw new Error('there is no package.json here or above: run "npm init" first');
  if (`${directory}${sep}`.startsWith(clone)) {
    throw new Error('run it in your own project, and not in the clone of prng');
  }
  // npm itself knows which of the folders above has this one among its workspaces.
  const root =
    nearestWith(directory, 'pnpm-workspace.yaml') ?? outputOf('npm', 'prefix', directory).trim();
  const manager = stated ?? managerOf(root);
  if (manager === 'npm' || manager === 'pnpm') return { directory, root, manager };
  throw new Error(`${manager} is not supported, but npm and pnpm are`);
}

/**
 * The directory of each package in the workspace.
 * @param {Project} project
 * @returns {string[]}
 */
export function membersOf({ directory, root, manager }) {
  const lockfile = join(root, LOCKFILES[manager]);
  // Without a lockfile nothing has been added before, and the others need no update.
  if (!existsSync(lockfile)) return [directory];
  /** @type {string[]} */
  const paths =
    manager === 'npm'
      ? Object.keys(JSON.parse(readFileSync(lockfile, 'utf8')).packages ?? {})
      : JSON.parse(outputOf('pnpm', 'list --recursive --depth=-1 --json', root)).map(
          (/** @type {{ path: string }} */ { path }) => relative(root, path),
        );
  const own = paths
    .filter((path) => !path.startsWith('..') && !path.includes('node_modules'))
    .map((path) => resolve(root, path))
    .filter((member) => existsSync(join(member, 'package.json')));
  return [...new Set([directory, ...own])];
}
