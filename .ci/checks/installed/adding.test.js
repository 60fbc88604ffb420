// The command that adds packages to a project or a workspace.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { directory, documented, NO_REGISTRY, shell } from '../outside.js';

const { scratch, clone } = inject('outside');
const add = (args, cwd) => shell(`node "${clone}/scripts/add.js" ${args}`, cwd);
const read = (...path) => readFileSync(join(...path), 'utf8');
const foldersIn = (...path) => readdirSync(join(...path)).filter((name) => !name.startsWith('.'));

const VERDICT =
  "require('@prng/verdict').report('randu', { limit: 5000 }).then((r) => console.log(r.verdict))";
const verdictIn = (cwd) => shell('node -e "$SCRIPT"', cwd, { SCRIPT: VERDICT }).stdout;

/** `files` has the text of each, or what it holds as JSON. */
function projectWith(name, files) {
  const project = directory(scratch, name);
  shell(NO_REGISTRY, project);
  for (const [path, contents] of Object.entries(files)) {
    directory(project, join(path, '..'));
    writeFileSync(
      join(project, path),
      typeof contents === 'string' ? contents : JSON.stringify(contents),
    );
  }
  return project;
}

test("a plain npm project gets @prng/verdict by the manual's line, in at most 12 packages", () => {
  const project = projectWith('only-verdict', { 'package.json': {} });
  shell(documented('docs/installing.md', 'add'), project);
  expect(verdictIn(project)).toBe('fail\n');
  const { packages } = JSON.parse(read(project, 'package-lock.json'));
  expect(Object.keys(packages).filter(Boolean).length).toBeLessThanOrEqual(12);

  // A colleague has the project's files, and no clone.
  shell(
    'mkdir -p ../far/away; cp -r .npmrc package*.json vendor ../far/away; cd ../far/away; npm ci',
    project,
  );
  expect(verdictIn(join(scratch, 'far/away'))).toBe('fail\n');
});

test('an npm workspace gets only what it names, in each package, in a path with a space', () => {
  const project = projectWith('my workspace', {
    'package.json': { private: true, workspaces: ['apps/*'] },
    'apps/game/package.json': '{\n\t"name": "game"\n}\n',
    'apps/tools/package.json': { name: 'tools' },
  });
  add('@prng/random', join(project, 'apps/game'));
  expect(foldersIn(project, 'node_modules')).toEqual(['@prng', 'game', 'tools']);
  expect(foldersIn(project, 'node_modules/@prng')).toEqual(['core', 'gf2', 'random', 'xorshift']);
  expect(read(project, 'apps/game/package.json')).toMatch(/^\t"dependencies"/m);

  // As if the clone had changed since: the tarball that is there has another name.
  const outdated = 'prng-core-0.0.1-00000000.tgz';
  shell(
    `core=$(basename vendor/prng/prng-core-*); mv vendor/prng/$core vendor/prng/${outdated}
    sed -i s/$core/${outdated}/ package-lock.json apps/game/package.json`,
    project,
  );
  add('--dev lcg', join(project, 'apps/tools'));
  expect(Object.keys(JSON.parse(read(project, 'apps/tools/package.json')).devDependencies)).toEqual(
    ['@prng/core', '@prng/lcg'],
  );
  expect(read(project, 'apps/game/package.json')).not.toContain(outdated);
  expect(existsSync(join(project, 'vendor/prng', outdated))).toBe(false);
  shell('node -e "require(\'@prng/random\').createRandom(1).float()"', join(project, 'apps/game'));
});

// By itself, is-odd would take version 6 of is-number.
const APP = { name: 'app', dependencies: { 'is-odd': '3.0.1' } };
const OVERRIDES = { 'is-number': '7.0.0' };
const PACKAGES = '# ours\npackages:\n  - apps/*\n';

test.each([
  ['pnpm-workspace.yaml', {}, `${PACKAGES}overrides:\n  is-number: 7.0.0\n`, 'verdict'],
  ['pnpm.overrides', { pnpm: { overrides: OVERRIDES } }, PACKAGES, 'verdict cli'],
  ['resolutions', { resolutions: OVERRIDES }, PACKAGES, 'verdict'],
])(
  'a pnpm workspace gets @prng/verdict, and keeps its overrides in %s',
  (place, manifest, settings, names) => {
    const project = projectWith(`pnpm-${place}`, {
      'package.json': manifest,
      'pnpm-workspace.yaml': settings,
      'apps/app/package.json': APP,
    });
    const app = join(project, 'apps/app');
    add(names, app);
    expect(verdictIn(app)).toBe('fail\n');
    expect([...new Set(read(project, 'pnpm-lock.yaml').match(/is-number@[\d.]+/g))]).toEqual([
      'is-number@7.0.0',
    ]);
    expect(read(project, 'pnpm-workspace.yaml')).toContain(settings);
    if (!names.includes('cli')) return;
    const line = 'npx prng report xoshiro256pp --threads 2 --html page.html && cat page.html';
    expect(shell(line, app).stdout).toContain('<svg');
  },
);

test("a second package can be added with pnpm, and the user's own override of ours stays", () => {
  const project = projectWith('pnpm-twice', {
    'package.json': { name: 'app' },
    'pnpm-workspace.yaml': "overrides:\n  '@prng/gf2': link:./my-gf2\n",
    'my-gf2/package.json': { name: '@prng/gf2', version: '9.0.0' },
  });
  add('lcg', project);
  expect(add('xorshift', project).stderr).toContain('Your own override of @prng/gf2 stays');
  expect(read(project, 'pnpm-workspace.yaml')).toContain('link:./my-gf2');
  expect(foldersIn(project, 'node_modules/@prng')).toEqual(['lcg', 'xorshift']);
});

test.each([
  ['a name that is unknown', 'verdikt', {}, /no package "verdikt"; choose among .*verdict/],
  ['another package manager', 'core', { 'yarn.lock': '' }, /yarn is not supported/],
  [
    'an installation that fails',
    'core',
    { 'package.json': { dependencies: { gone: 'file:gone.tgz' } } },
    /"npm install" failed/,
  ],
])('%s is an error, and the project stays as it was', (name, args, files, message) => {
  const project = projectWith(name, { 'package.json': {}, ...files });
  const before = read(project, 'package.json');
  expect(() => add(args, project)).toThrow(message);
  expect(read(project, 'package.json')).toBe(before);
  expect(shell('find . -name "*.tgz"', project).stdout).toBe('');
});
