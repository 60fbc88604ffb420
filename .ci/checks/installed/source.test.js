// What a contributor's tools see, and what the build does to the code.
import { join, relative } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { restoreConstants } from '../../../scripts/constants.js';
import { manifestOf, published } from '../../../scripts/workspace.js';
import { root } from '../outside.js';

test.each(['packages/cli/tsconfig.json', 'tsconfig.json'])(
  'under %s an editor finds every entry point in its source',
  (project) => {
    const { options } = ts.getParsedCommandLineOfConfigFile(join(root, project), {}, ts.sys);
    const from = join(root, 'packages/cli/src/prng.ts');
    for (const directory of published) {
      const { name, exports = {} } = manifestOf(directory);
      for (const path of Object.keys(exports).filter((key) => !key.endsWith('.json'))) {
        const { resolvedModule } = ts.resolveModuleName(
          name + path.slice(1),
          from,
          options,
          ts.sys,
        );
        expect(relative(root, resolvedModule.resolvedFileName)).toBe(
          `${directory}/src/${path.slice(2) || 'index'}.ts`,
        );
      }
    }
  },
);

test('a variable that is never written again becomes a constant, and text stays text', () => {
  expect(restoreConstants('var a = 1;\nvar b = `\nvar c = 2`;')).toBe(
    'const a = 1;\nconst b = `\nvar c = 2`;',
  );
});

test.each([
  'var a;',
  'var a = 1; function f() { a = 2; }',
  'var a = 1; a++;',
  'var a = 1; a ??= 2;',
  'var a = 1; [a] = [2];',
  'var a = 1; ({ key: a = 3 } = {});',
  'var a = 1; ({ ...a } = {});',
  'var a = 1; for (a of []);',
  'var a = 1; for ([a] of []);',
  'var a = 1; for (a in {});',
  'var a = 1; { var a = 2; }',
  'var b = 1, a = 1; a = 2;',
])('%s stays as it is', (code) => expect(restoreConstants(code)).toBe(code));
