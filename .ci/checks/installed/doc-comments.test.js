// Runs the examples in the doc comments against the installed tarballs.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { directory, entriesOf, LIBRARIES, root, shell, withAssertions } from '../outside.js';

const cwd = directory(inject('outside').app, 'doc-comments');

const FAMILIES = ['lcg', 'gfsr', 'tgfsr', 'xorshift'];

function sourceOf(name) {
  const files = shell(`git ls-files packages/${name}/src`, root).stdout.trim().split('\n');
  return files.map((file) => readFileSync(join(root, file), 'utf8')).join('');
}

function run(code) {
  writeFileSync(join(cwd, 'examples.mjs'), code);
  return shell('node examples.mjs', cwd).stdout;
}

test.each(LIBRARIES)('the examples of @prng/%s give what they say', (name) => {
  const examples = Array.from(
    sourceOf(name).matchAll(/^ \* @example\n(.*?)^ \*\//gms),
    ([, code]) => code.replace(/^ \* ?/gm, ''),
  );
  // Every export is in scope, and those of the package itself come last.
  const imports = [...LIBRARIES, name]
    .flatMap(entriesOf)
    .map((path) => `Object.assign(globalThis, await import('${path}'));`);
  const blocks = examples.map((code) => `{\n${code}}`);
  expect(examples).not.toEqual([]);
  expect(() => run(withAssertions([...imports, ...blocks].join('\n')))).not.toThrow();
});

test.each(FAMILIES)('each named generator of @prng/%s has a source and an example', (name) => {
  const listing = `const all = await import('@prng/${name}');
    console.log(Object.keys(all).filter((key) => all[key].listing).join(' '));`;
  const source = sourceOf(name);
  for (const generator of run(listing).trim().split(' ')) {
    const before = source.slice(0, source.search(new RegExp(`^export const ${generator}\\b`, 'm')));
    expect(before.slice(before.lastIndexOf('/**')), generator).toMatch(/Source: .*@example/s);
  }
});
