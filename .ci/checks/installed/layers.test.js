import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { layerViolations } from '../../../scripts/layers.js';
import { directory } from '../outside.js';

test('imports against the layers are found', () => {
  const home = directory(inject('outside').scratch, 'layered');
  writeFileSync(
    join(home, 'package.json'),
    '{ "dependencies": { "@prng/core": "*", "left-pad": "*" } }',
  );
  const targets = [
    '@prng/core/integers',
    './own.js',
    './legacy/old.js',
    '@prng/analysis',
    'node:fs',
    '../../gf2/src/index.js',
  ];
  writeFileSync(
    join(directory(home, 'src'), 'index.ts'),
    targets.map((target) => `export * from '${target}';`).join('\n'),
  );
  writeFileSync(join(home, 'src/own.ts'), "import './legacy/old.js';");
  expect(layerViolations('lcg', home)).toEqual([
    'lcg may not depend on left-pad',
    ...targets.slice(3).map((target) => `lcg/src/index.ts may not import ${target}`),
    'lcg/src/own.ts may not import ./legacy/old.js',
  ]);
});

test('a cycle between folders is found, though no file is in one', () => {
  const home = directory(inject('outside').scratch, 'cyclic');
  writeFileSync(join(home, 'package.json'), '{}');
  writeFileSync(join(directory(home, 'src/a/inner'), 'leaf.ts'), '');
  writeFileSync(join(directory(home, 'src/b/inner'), 'leaf.ts'), '');
  writeFileSync(join(home, 'src/a/one.ts'), "import '../b/inner/leaf.js';");
  expect(layerViolations('lcg', home)).toEqual([]);
  writeFileSync(join(home, 'src/b/two.ts'), "import '../a/inner/leaf.js';");
  expect(layerViolations('lcg', home)).toEqual(['lcg/src has the cycle a -> b -> a']);
});
