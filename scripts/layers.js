// The layering rules, and the imports of a package that break them.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import ts from 'typescript';
import { folderCycles } from './folder-cycles.js';

const generators = ['core', 'gf2', 'lcg', 'gfsr', 'tgfsr', 'xorshift'];
const judging = ['analysis', 'tests', 'input', 'verdict', 'page'];

/** @type {Record<string, string[] | undefined>} */
const mayImport = {
  core: [],
  gf2: ['core'],
  lcg: ['core'],
  gfsr: ['core', 'gf2'],
  tgfsr: ['core', 'gf2'],
  xorshift: ['core', 'gf2'],
  random: ['core', 'xorshift'],
  platforms: ['core', 'lcg', 'tgfsr', 'xorshift'],
  analysis: generators,
  tests: ['core', 'gf2'],
  input: ['core', 'tests'],
  verdict: [...generators, 'platforms', 'analysis', 'tests'],
  page: ['core', 'analysis', 'tests', 'verdict'],
  report: ['input', 'verdict', 'page'],
  cli: [...generators, ...judging],
  bench: [...generators, 'platforms', 'random', ...judging],
  playground: [...generators, ...judging],
};
/** Only these may use Node's modules and outside packages. */
const applications = ['cli', 'bench', 'playground'];

/**
 * The outside packages that a library may use all the same, each with the directories that may.
 * @type {Record<string, Record<string, string[]> | undefined>}
 */
const exceptions = {
  input: { 'csv-parse': ['tables'], fflate: ['bytes', 'spreadsheets'], hucre: ['spreadsheets'] },
  verdict: { acorn: ['code'] },
  page: { '@observablehq/plot': ['.'], linkedom: ['.'] },
};

/**
 * One line for each forbidden import, dependency or cycle between folders of the package `name` in `directory`.
 * @param {string} name
 * @param {string} directory
 */
export function layerViolations(name, directory) {
  const allowed = mayImport[name];
  if (!allowed) return [`${name} has no layer: add it to scripts/layers.js`];
  /**
   * @param {string} target
   * @param {string} [file] the importing file, from src/
   */
  const forbidden = (target, file) => {
    if (target.startsWith('@prng/')) return !allowed.includes(target.split('/')[1]);
    const excepted = Object.entries(exceptions[name] ?? {}).some(
      ([outside, homes]) =>
        `${target}/`.startsWith(`${outside}/`) &&
        (file === undefined || homes.includes(dirname(file))),
    );
    return !excepted && !applications.includes(name);
  };

  const manifest = JSON.parse(readFileSync(join(directory, 'package.json'), 'utf8'));
  /** @param {string} file */
  const mayUseLegacy = (file) =>
    dirname(file) === 'legacy' ||
    file === 'index.ts' ||
    `./${file.replace(/\.ts$/, '')}` in (manifest.exports ?? {});
  const violations = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })
    .filter((target) => forbidden(target))
    .map((target) => `${name} may not depend on ${target}`);

  const source = resolve(directory, 'src');
  /** @type {[string, string][]} */
  const ownImports = [];
  for (const file of readdirSync(source, { recursive: true, encoding: 'utf8' })) {
    if (!file.endsWith('.ts')) continue;
    const path = join(source, file);
    const { importedFiles } = ts.preProcessFile(readFileSync(path, 'utf8'), true, true);
    for (const { fileName: target } of importedFiles) {
      const place = relative(directory, resolve(dirname(path), target));
      // Only a package's entry points may hand on what is outdated.
      const isOutdated = dirname(place) === join('src', 'legacy') && !mayUseLegacy(file);
      const bad = target.startsWith('.')
        ? place.startsWith('..') || isOutdated
        : forbidden(target, file);
      if (bad) violations.push(`${name}/src/${file} may not import ${target}`);
      else if (target.startsWith('.'))
        ownImports.push([file, relative('src', place).replace(/\.js$/, '.ts')]);
    }
  }
  const cycles = folderCycles(ownImports).map(
    (cycle) => `${name}/src has the cycle ${cycle.join(' -> ')}`,
  );
  return [...violations, ...cycles];
}
