import { install } from './install.js';
import { ensureKernels } from './kernels.js';
import { run } from './workspace.js';

/**
 * Builds packages as they are published, with those that they depend on. turbo passes over those
 * that have not changed.
 * @param {string[]} args turbo's options, such as filters
 */
export function buildPackages(args, quiet = true) {
  install('development');
  ensureKernels();
  run('turbo', ['run', 'build', '--concurrency=100%', ...args], { quiet });
}
