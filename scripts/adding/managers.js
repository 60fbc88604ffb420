// Runs npm and pnpm. On Windows only a shell can start them, so no path is ever among their arguments.
import { spawnSync } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { root } from '../workspace.js';

/**
 * Throws if it fails.
 * @param {'npm' | 'pnpm'} manager
 * @param {string} args plain words, which mean the same to every shell
 * @param {string} cwd
 */
export function outputOf(manager, args, cwd) {
  // The user's own pnpm comes first, and ours serves if there is none.
  const PATH = [process.env.PATH, join(root, 'node_modules/.bin')].join(delimiter);
  const others = Object.entries(process.env).filter(([name]) => name.toUpperCase() !== 'PATH');
  const { status, stdout, stderr } = spawnSync(`${manager} ${args}`, {
    shell: true,
    cwd,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    env: { ...Object.fromEntries(others), PATH },
  });
  if (status !== 0) throw new Error(`"${manager} ${args}" failed:\n${stdout}${stderr}`);
  return stdout;
}
