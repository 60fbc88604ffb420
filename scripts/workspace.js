// Where the packages are, and how the scripts run other programs.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** The directory of each package, from the root. */
export const packages = readdirSync(join(root, 'packages'))
  .map((name) => `packages/${name}`)
  .filter((directory) => existsSync(join(root, directory, 'package.json')));

/** @param {string} directory */
export function manifestOf(directory) {
  return JSON.parse(readFileSync(join(root, directory, 'package.json'), 'utf8'));
}

export const published = packages.filter((directory) => !manifestOf(directory).private);

/**
 * Parts the arguments of a script into the packages chosen by `--filter=NAME`, and the rest.
 * @param {string[]} args
 */
export function splitFilters(args) {
  const chosen = [];
  const rest = [];
  for (let i = 0; i < args.length; i++) {
    const [flag, name] = args[i].split('=');
    if (flag === '--filter') chosen.push(packageNamed(name ?? args[++i] ?? ''));
    else rest.push(args[i]);
  }
  return { chosen, rest };
}

/** @param {string} name */
function packageNamed(name) {
  const directory = `packages/${name.replace('@prng/', '')}`;
  if (packages.includes(directory)) return directory;
  const names = packages.map((other) => manifestOf(other).name);
  process.stderr.write(`There is no package "${name}". Choose from ${names.join(', ')}.\n`);
  process.exit(2);
}

/** Settings meant for the npm that started us, such as --global or --dry-run, must not leak on. */
const NPM_ONLY = /^npm_config_(global|dry_run|prefix|location|force|omit|only)$/i;

/**
 * Runs a program with the workspace's tools in reach, and exits if it fails.
 * A quiet run shows its output only on failure.
 * @param {string} program
 * @param {string[]} args
 */
export function run(program, args, { quiet = false, cwd = root } = {}) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !NPM_ONLY.test(name) && name.toUpperCase() !== 'PATH',
  );
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd,
    stdio: quiet ? ['ignore', 'pipe', 'pipe'] : 'inherit',
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    // Windows finds a tool's .cmd file only through its shell.
    shell: process.platform === 'win32' && program !== process.execPath,
    env: {
      ...Object.fromEntries(inherited),
      PATH: join(root, 'node_modules', '.bin') + delimiter + process.env.PATH,
      TURBO_TELEMETRY_DISABLED: '1',
    },
  });
  if (status === 0) return;
  process.stderr.write(`${stdout ?? ''}${stderr ?? ''}${error ?? ''}\n${program} failed.\n`);
  process.exit(status ?? 2);
}
