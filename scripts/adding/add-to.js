// Adds packages to a project, and brings those that it has from before up to this clone's state.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { Edits } from './edits.js';
import { outputOf } from './managers.js';
import { addOverrides } from './overrides.js';
import { LOCKFILES, manifestIn, membersOf } from './project.js';
import { isOurs, TARBALL, tarballsOf, withImports } from './tarballs.js';

const FIELDS = ['dependencies', 'devDependencies'];

/** pnpm would refuse to change its lockfile where CI is set. */
const INSTALL = { npm: 'install', pnpm: 'install --no-frozen-lockfile' };

/**
 * The packages of ours that a manifest takes from tarballs.
 * @param {Record<string, any>} manifest
 * @param {string} field
 */
const addedBefore = (manifest, field) =>
  Object.keys(manifest[field] ?? {}).filter(
    (name) => isOurs(name) && TARBALL.test(manifest[field][name]),
  );

/**
 * @param {Record<string, any>} manifest
 * @param {Record<string, string[]>} wanted the packages for each field
 * @param {(name: string) => string} specifierOf
 */
function setDependencies(manifest, wanted, specifierOf) {
  for (const field of FIELDS) {
    for (const name of wanted[field]) {
      manifest[field] = { ...manifest[field], [name]: specifierOf(name) };
    }
  }
  // A package that is needed at run time is no development dependency as well.
  for (const name of wanted.dependencies) delete manifest.devDependencies?.[name];
}

/**
 * Between two releases a tarball changes under one version, and a package manager would keep the one
 * that it has seen. So its name gets a hash of its contents.
 * @param {{ file: string, contents: Buffer }} tarball
 */
function hashedName({ file, contents }) {
  const hash = createHash('sha256').update(contents).digest('hex').slice(0, 8);
  return file.replace(/\.tgz$/, `-${hash}.tgz`);
}

/**
 * @param {string} vendor
 * @param {string} lockfile
 */
function removeUnused(vendor, lockfile) {
  if (!existsSync(lockfile)) return;
  const locked = readFileSync(lockfile, 'utf8');
  for (const file of readdirSync(vendor)) {
    if (TARBALL.test(file) && !locked.includes(file)) rmSync(join(vendor, file));
  }
}

/**
 * If anything fails, the project's files are put back as they were.
 * @param {import('./project.js').Project} project
 * @param {string[]} names
 * @param {'dependencies' | 'devDependencies'} field
 */
export function addTo(project, names, field) {
  const { directory, root, manager } = project;
  const members = membersOf(project).map((member) => {
    const lists = FIELDS.map((own) => {
      const isTarget = member === directory && own === field;
      const listed = [...addedBefore(manifestIn(member), own), ...(isTarget ? names : [])];
      // npm finds a tarball's own dependencies only if they stand beside it.
      return [own, manager === 'npm' ? withImports(listed) : listed];
    });
    return { member, wanted: /** @type {Record<string, string[]>} */ (Object.fromEntries(lists)) };
  });
  const all = withImports(members.flatMap(({ wanted }) => Object.values(wanted).flat()));
  console.error(`Building ${all.join(', ')}...`);
  const tarballs = tarballsOf(all);
  for (const tarball of tarballs.values()) tarball.file = hashedName(tarball);

  const vendor = join(root, 'vendor', 'prng');
  /** @param {string} from */
  const specifierFrom = (from) => (/** @type {string} */ name) =>
    `file:${relative(from, vendor).replaceAll(sep, '/')}/${tarballs.get(name)?.file}`;
  const edits = new Edits();
  try {
    for (const { file, contents } of tarballs.values()) edits.write(join(vendor, file), contents);
    for (const { member, wanted } of members) {
      edits.changeManifest(member, (manifest) =>
        setDependencies(manifest, wanted, specifierFrom(member)),
      );
    }
    if (manager === 'pnpm') {
      addOverrides(
        root,
        all.map((name) => [name, specifierFrom(root)(name)]),
        edits,
      );
    }
    console.error(`Installing with ${manager}...`);
    outputOf(manager, INSTALL[manager], root);
  } catch (error) {
    edits.undo();
    throw error;
  }
  removeUnused(vendor, join(root, LOCKFILES[manager]));
}
