// Installs as much of the workspace as a job needs, with nothing but Node and npm.
import { isFresh, stamp } from './stamps.js';
import { manifestOf, packages, run } from './workspace.js';

/** pnpm's filters for each job. Each holds all that those above it do. */
const SCOPES = {
  command: ['--filter=prng'],
  development: ['--filter=!bench'],
  benchmarks: [],
};

const MANIFESTS = [
  'pnpm-lock.yaml',
  'pnpm-workspace.yaml',
  ...['.', 'tools', ...packages].map((directory) => `${directory}/package.json`),
];

/** @param {keyof typeof SCOPES} scope */
export function install(scope) {
  const scopes = Object.keys(SCOPES);
  const wideEnough = scopes.slice(scopes.indexOf(scope));
  if (wideEnough.some((name) => isFresh(`installed-${name}`, MANIFESTS))) return;
  process.stderr.write('Installing dependencies...\n');
  const flags = ['--frozen-lockfile', '--prod=false', '--config.confirmModulesPurge=false'];
  const pnpm = manifestOf('.').packageManager;
  run('npx', ['--yes', pnpm, 'install', ...flags, ...SCOPES[scope]], { quiet: true });
  stamp(`installed-${scope}`, MANIFESTS);
}
