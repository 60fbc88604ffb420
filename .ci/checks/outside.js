import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { manifestOf, published } from '../../scripts/workspace.js';

export const root = fileURLToPath(new URL('../..', import.meta.url));

export const PUBLISHED = published.map((path) => basename(path));
export const LIBRARIES = PUBLISHED.filter((name) => name !== 'cli');

/** The modules that users can import from a library. */
export const entriesOf = (name) =>
  Object.keys(manifestOf(`packages/${name}`).exports)
    .filter((path) => !path.endsWith('.json'))
    .map((path) => `@prng/${name}${path.slice(1)}`);

/** The fenced blocks of a page. A comment `<!-- check: name -->` before one gives it to that check. */
export function blocksOf(page) {
  const pattern = /(?:<!-- check: ([\w-]+) -->\n+)?```(\w+)\n(.*?)```/gs;
  return Array.from(
    readFileSync(join(root, page), 'utf8').matchAll(pattern),
    ([, check, language, code]) => ({ check, language, code }),
  );
}

export function documented(page, name) {
  const block = blocksOf(page).find(({ check }) => check === name);
  if (!block) throw new Error(`${page} has no block for the check ${name}`);
  return block.code;
}

export function directory(parent, name) {
  mkdirSync(join(parent, name), { recursive: true });
  return join(parent, name);
}

/** Runs a shell script as a user would, without this checkout's tools or npm's settings in reach. */
export function shell(script, cwd, { bin, ...variables } = {}) {
  const inherited = Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(?!config_(registry|.*proxy|cafile|nodedir))|vitest|node_env|init_cwd)/i.test(name),
  );
  const path = process.env.PATH.split(':').filter((entry) => !entry.includes('node_modules'));
  const env = {
    ...Object.fromEntries(inherited),
    ...variables,
    PATH: [...(bin ? [bin] : []), ...path].join(':'),
  };
  const result = spawnSync('bash', ['-e', '-c', script], {
    cwd,
    env,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  if (result.status !== 0)
    throw new Error(
      `${script}\nended with ${result.status}:\n${result.stdout.slice(-3000)}\n${result.stderr.slice(-3000)}`,
    );
  return result;
}

export const PAGES = shell(
  "git ls-files 'README.md' 'CONTRIBUTING.md' 'docs/*.md' 'packages/*/README.md'",
  root,
)
  .stdout.trim()
  .split('\n');

/** Makes any attempt to fetch an @prng name from a registry fail, without leaving the machine. */
export const NO_REGISTRY =
  "echo '@prng:registry=http://127.0.0.1:9/' > .npmrc; echo 'fetch-retries=0' >> .npmrc";

/** A line `expression; // => text` must give what Node prints as that text. */
export function withAssertions(code) {
  const checked = code.replace(
    /^(.+); +\/\/ => (.+)$/gm,
    (_line, expression, text) => `assertShown(${expression}, ${JSON.stringify(text)});`,
  );
  return `import { strictEqual } from 'node:assert'; import { inspect as show } from 'node:util';
    const assertShown = (value, text) => strictEqual(show(value, { breakLength: 999, compact: 9 }), text);\n${checked}`;
}

export const TRIAL_CHANGESET = "---\n'@prng/random': patch\n---\n\nA trial of the release.\n";
