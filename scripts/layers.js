// The layering rules, and the imports of a package that break them.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import ts from 'typescript';

const generators = ['core', 'gf2', 'lcg', 'gfsr', 'tgfsr'];

/** @type {Record<string, string[] | undefined>} */
const mayImport = {
  core: [],
  gf2: ['core'],
  lcg: ['core'],
  gfsr: ['core', 'gf2'],
  tgfsr: ['core', 'gf2'],
  analysis: generators,
  tests: ['core', 'gf2'],
  cli: [...generators, 'analysis', 'tests'],
  bench: [...generators, 'analysis', 'tests', 'cli'],
};
/** Only these may use Node's modules and outside packages. */
const applications = ['cli', 'bench'];

/**
 * One line for each forbidden import or dependency of the package `name` in `directory`.
 * @param {string} name
 * @param {string} directory
 */
export function layerViolations(name, directory) {
  const allowed = mayImport[name];
  if (!allowed) return [`${name} has no layer: add it to scripts/layers.js`];
  /** @param {string} target */
  const forbidden = (target) =>
    target.startsWith('@prng/')
      ? !allowed.includes(target.split('/')[1])
      : !applications.includes(name);

  const manifest = JSON.parse(readFileSync(join(directory, 'package.json'), 'utf8'));
  const violations = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })
    .filter(forbidden)
    .map((target) => `${name} may not depend on ${target}`);

  const source = resolve(directory, 'src');
  for (const file of readdirSync(source, { recursive: true, encoding: 'utf8' })) {
    if (!file.endsWith('.ts')) continue;
    const path = join(source, file);
    const { importedFiles } = ts.preProcessFile(readFileSync(path, 'utf8'), true, true);
    for (const { fileName: target } of importedFiles) {
      const bad = target.startsWith('.')
        ? relative(directory, resolve(dirname(path), target)).startsWith('..')
        : forbidden(target);
      if (bad) violations.push(`${name}/src/${file} may not import ${target}`);
    }
  }
  return violations;
}
