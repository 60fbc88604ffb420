import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import {
  directory,
  documented,
  entriesOf,
  LIBRARIES,
  NO_REGISTRY,
  PUBLISHED,
  root,
  shell,
  TRIAL_CHANGESET,
} from '../outside.js';

const { scratch, clone, app, firstStart, installed } = inject('outside');
const recipe = (name) => documented('docs/installing.md', name);
const manifest = (...path) => JSON.parse(readFileSync(join(...path, 'package.json'), 'utf8'));
const newProject = (name, script, variables) => {
  const project = directory(scratch, name);
  return { project, ...shell(`npm init -y; ${NO_REGISTRY}\n${script}`, project, variables) };
};

const git = { PRNG: `git+file://${clone}`, SHA: shell('git rev-parse HEAD', clone).stdout.trim() };

test('npm start sets a fresh clone up, and is silent the second time', () => {
  expect(firstStart).toContain('Verdict: mt19937 passes');
  shell('npm start --silent -- list', clone);
  const again = shell('npm start --silent -- report xoshiro256pp', clone);
  expect([again.stdout.split('\n')[0], again.stderr]).toEqual(['== xoshiro256pp ==', '']);
});

test('the release raises versions, and its changelogs are installed', () => {
  const pending = readdirSync(join(root, '.changeset'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => readFileSync(join(root, '.changeset', name), 'utf8'));
  for (const changeset of [...pending, TRIAL_CHANGESET]) {
    const [, header, text] = changeset.split('---\n');
    const names = Array.from(header.matchAll(/@prng\/(\w+)/g), ([, name]) => name);
    expect(names, text).not.toEqual([]);
    for (const name of names) {
      const home = join(app, 'node_modules/@prng', name);
      expect(manifest(home).version).not.toBe(manifest(root, 'packages', name).version);
      expect(readFileSync(join(home, 'CHANGELOG.md'), 'utf8')).toContain(
        text.trim().split('\n')[0],
      );
    }
  }
  // Releasing leaves a tree that passes the checks, and packing again gives the same files.
  const tarballs = readdirSync(join(clone, 'release'));
  shell('npm run lint\nnpm run pack', clone);
  expect(readdirSync(join(clone, 'release'))).toEqual(tarballs);
});

test('all packages ask for the same Node', () => {
  const engines = PUBLISHED.map((name) => manifest(clone, 'packages', name).engines);
  expect(engines).toEqual(engines.map(() => manifest(clone).engines));
});

test('plumbing is marked as internal in the types, and is still declared', () => {
  const dist = join(app, 'node_modules/@prng/tests/dist');
  const declarations = readdirSync(dist)
    .filter((file) => file.endsWith('.d.cts'))
    .map((file) => readFileSync(join(dist, file), 'utf8'));
  expect(declarations.join('')).toMatch(/@internal\s+\*\/\s+declare function batchesOfCalls/);
});

test("the README's line installs the command, which runs on threads", () => {
  expect(installed).toContain('xoshiro256pp passes');
  const line = 'npx prng report xoshiro256pp --threads 2 --html page.html && cat page.html';
  expect(shell(line, app).stdout).toContain('<svg');
});

test.each(PUBLISHED)('publint and attw find nothing in @prng/%s', (name) => {
  const tarball = join(
    clone,
    'release',
    `prng-${name}-${manifest(clone, 'packages', name).version}.tgz`,
  );
  const tool = (line) => shell(`node_modules/.bin/${line}`, root, { NO_COLOR: '1' }).stdout;
  expect(tool(`publint run --strict "${tarball}"`)).toContain('All good');
  if (name !== 'cli') expect(tool(`attw "${tarball}"`)).toContain('No problems found');
});

test('every entry point loads as ESM and as CommonJS, with types', () => {
  const entries = LIBRARIES.flatMap(entriesOf);
  const source = `${entries.map((entry, i) => `import * as m${i} from '${entry}';`).join('\n')}
    import { shuffle, uniformInt } from '@prng/core';
    import { mt19937 } from '@prng/tgfsr';
    const die: number = uniformInt(mt19937(1), 1, 6);
    // @ts-expect-error: the types are real
    const wrong: string = mt19937(1).nextUint32();
    // @ts-expect-error: a readonly array cannot be shuffled
    void (() => shuffle(mt19937(1), [1, 2] as readonly number[]));
    shuffle(mt19937(1), shuffle(mt19937(1), Uint8Array.of(1, 2)));
    declare const console: { log(...values: unknown[]): void };
    console.log([${entries.map((_, i) => `m${i}`)}].every((m) => Object.keys(m).length > 0), die, wrong);`;
  for (const extension of ['mts', 'cts']) writeFileSync(join(app, `typed.${extension}`), source);
  // A generator that came through `require` is handed to functions that came through `import`.
  writeFileSync(
    join(app, 'required.cts'),
    "import { tt800 } from '@prng/tgfsr'; export const rng = tt800(1);",
  );
  writeFileSync(
    join(app, 'mixed.mts'),
    `import { splitStreams } from '@prng/core'; import { rng } from './required.cjs';
    if (splitStreams(rng, 2).streams[0].nextUint32() !== rng.nextUint32()) throw new Error('they differ');`,
  );
  // Without the DOM's declarations, and with those of the packages checked.
  const strict = '--strict --target es2022 --lib es2022 --module node16';
  shell(`"${root}/node_modules/.bin/tsc" ${strict} typed.mts typed.cts mixed.mts`, app);
  shell('node mixed.mjs', app);
  expect(shell('node typed.mjs; node typed.cjs', app).stdout).toBe('true 3 1791095845\n'.repeat(2));
});

test('each family restores a saved state from CommonJS', () => {
  const script = `const names = { tgfsr: 'tt800', gfsr: 'r250', lcg: 'pcg32', xorshift: 'xoshiro256pp' };
    console.log(Object.entries(names).every(([family, name]) => {
      const { restore, [name]: create } = require('@prng/' + family);
      return restore(JSON.stringify(create(1))).nextUint32() === create(1).nextUint32();
    }))`;
  expect(shell('node -e "$SCRIPT"', app, { SCRIPT: script }).stdout).toBe('true\n');
});

test('a generator loads neither the factor table nor the analysis', () => {
  const script = `for (const name of ['tgfsr', 'gfsr', 'lcg', 'xorshift']) require('@prng/' + name);
    console.log(Object.keys(require.cache).filter((file) => /CYCLOTOMIC|spectralTest/.test(fs.readFileSync(file, 'utf8'))).length)`;
  expect(shell('node -e "$SCRIPT"', app, { SCRIPT: script }).stdout).toBe('0\n');
});

test('pnpm installs a library from git', () => {
  const project = directory(scratch, 'pnpm-from-git');
  const expanded = (name) => recipe(name).replace(/\$(PRNG|SHA)/g, (_text, key) => git[key]);
  writeFileSync(join(project, 'pnpm-workspace.yaml'), expanded('pnpm-git'));
  writeFileSync(join(project, 'package.json'), '{ "dependencies": { "@prng/lcg": "*" } }');
  shell(`${NO_REGISTRY}\nnpx --yes ${manifest(root).packageManager} install`, project);
  const script = "require('@prng/lcg').minstd(1).jump(9999).nextNative()";
  // Park and Miller's 10,000th value.
  expect(shell('node -p "$SCRIPT"', project, { SCRIPT: script }).stdout).toBe('1043618065n\n');
});

test('npm installs the command from git', () => {
  // The root's bundle leaves out what the packages take from outside, so it must ask for the same.
  const outside = PUBLISHED.flatMap((name) =>
    Object.entries(manifest(clone, 'packages', name).dependencies ?? {}),
  ).filter(([name]) => !name.startsWith('@prng/'));
  const { commander } = manifest(clone, 'packages', 'cli').devDependencies;
  expect(manifest(clone).dependencies).toEqual({ ...Object.fromEntries(outside), commander });
  const { project, stdout } = newProject('from-git', recipe('npm-git'), git);
  expect(stdout).toContain('xoshiro256pp passes');
  const both =
    'npx prng generate xoshiro256pp --seed 1 -n 500 | sed s/^/7,/ | npx prng report --input - --column 2 --html page.html';
  expect(shell(`${both} && cat page.html`, project).stdout).toContain('<svg');
});

test.each([
  ['patch', ['lcg']],
  // Below 1.0 a minor release leaves the range ^0.x, so those that depend on it need a release too.
  ['minor', ['analysis', 'cli', 'lcg', 'platforms', 'verdict']],
])('a %s changeset for @prng/lcg bumps only %j', (bump, expected) => {
  const copy = join(scratch, `release-${bump}`);
  // The clone has been released, so this will be the only changeset.
  shell(`git clone --quiet "${clone}" "${copy}"`, scratch);
  writeFileSync(join(copy, '.changeset/trial.md'), `---\n'@prng/lcg': ${bump}\n---\n\nA trial.\n`);
  shell(`ln -s "${clone}/node_modules" .; npx changeset version`, copy);
  const bumped = readdirSync(join(copy, 'packages')).filter(
    (name) =>
      manifest(copy, 'packages', name).version !== manifest(clone, 'packages', name).version,
  );
  expect(bumped).toEqual(expected);
});
