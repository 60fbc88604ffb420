// Installs and builds the workspace on demand, with nothing but Node and npm.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));
const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const packages = readdirSync(join(root, 'packages'))
  .map((name) => join('packages', name))
  .filter((directory) => existsSync(join(root, directory, 'package.json')));

/**
 * Runs the pinned pnpm, and exits if it fails. Quiet runs show their output only on failure.
 * @param {string[]} args
 */
export function pnpm(args, quiet = false) {
  // Settings meant for the npm that started us, such as --global or --dry-run, must not leak in.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^npm_config_(global|dry_run|prefix|location|force|omit|only)$/i.test(name),
  );
  const { status, stdout, stderr, error } = spawnSync('npx', ['--yes', packageManager, ...args], {
    cwd: root,
    stdio: quiet ? ['ignore', 'pipe', 'pipe'] : 'inherit',
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    shell: process.platform === 'win32',
    env: { ...Object.fromEntries(inherited), TURBO_TELEMETRY_DISABLED: '1' },
  });
  if (status === 0) return;
  process.stderr.write(`${stdout ?? ''}${stderr ?? ''}${error ?? ''}\npnpm ${args[0]} failed.\n`);
  process.exit(status ?? 2);
}

/**
 * @param {string} path
 * @returns {string[]}
 */
function describeFiles(path) {
  const stats = statSync(join(root, path), { throwIfNoEntry: false });
  // What the build writes only has to exist: building again for the tests changes nothing in it.
  const built = /[\\/](dist|generated)[\\/]/.test(path);
  if (!stats?.isDirectory()) return [built ? path : `${path} ${stats?.size} ${stats?.mtimeMs}`];
  return readdirSync(join(root, path)).flatMap((name) => describeFiles(join(path, name)));
}

/**
 * Does `work` unless `paths` are as it last left them.
 * @param {string} name
 * @param {string[]} paths
 * @param {() => void} work
 */
function whenChanged(name, paths, work) {
  const stamp = join(root, 'node_modules', `.prng-${name}`);
  const fingerprint = () =>
    createHash('sha256').update(paths.flatMap(describeFiles).join('\n')).digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === fingerprint()) return;
  work();
  writeFileSync(stamp, fingerprint());
}

export function install() {
  const manifests = ['.', ...packages].map((directory) => join(directory, 'package.json'));
  whenChanged('installed', ['pnpm-lock.yaml', ...manifests], () => {
    process.stderr.write('Installing dependencies...\n');
    const flags = ['--frozen-lockfile', '--prod=false', '--config.confirmModulesPurge=false'];
    pnpm(['install', ...flags], true);
  });
}

/**
 * Builds a package and those it depends on.
 * @param {string} name
 */
export function build(name) {
  install();
  const sources = packages.flatMap((directory) =>
    ['src', 'assembly', 'dist', 'package.json', 'tsup.config.js'].map((part) =>
      join(directory, part),
    ),
  );
  whenChanged(
    `built-${name.replace(/\W/g, '')}`,
    ['pnpm-lock.yaml', 'tsup.config.js', 'scripts', ...sources],
    () => {
      process.stderr.write('Building...\n');
      pnpm(['exec', 'turbo', 'run', 'build', `--filter=${name}`], true);
    },
  );
}
