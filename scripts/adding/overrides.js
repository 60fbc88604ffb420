// pnpm seeks a tarball's own dependencies in the registry, unless they are overridden.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseDocument } from 'yaml';
import { outputOf } from './managers.js';
import { manifestIn } from './project.js';
import { TARBALL } from './tarballs.js';

/** @param {string} root */
function readsWorkspaceSettings(root) {
  const [major, minor] = outputOf('pnpm', '--version', root).split('.').map(Number);
  return major > 10 || (major === 10 && minor >= 5);
}

/**
 * Adds to the overrides where the user has them, since those of one place hide those of the other.
 * An override of the user's own for one of our packages stays.
 * @param {string} root
 * @param {[name: string, specifier: string][]} overrides
 * @param {import('./edits.js').Edits} edits
 */
export function addOverrides(root, overrides, edits) {
  const path = join(root, 'pnpm-workspace.yaml');
  const settings = parseDocument(existsSync(path) ? readFileSync(path, 'utf8') : '');
  const { pnpm, resolutions } = existsSync(join(root, 'package.json')) ? manifestIn(root) : {};
  const inSettings = settings.toJS()?.overrides;
  const inManifest = (pnpm?.overrides ?? resolutions) && { ...resolutions, ...pnpm?.overrides };
  const present = inSettings ?? inManifest ?? {};

  const added = overrides.filter(([name]) => {
    const isUsers = name in present && !TARBALL.test(present[name]);
    if (isUsers) console.error(`Your own override of ${name} stays: ${present[name]}`);
    return !isUsers;
  });
  if (inSettings || (!inManifest && readsWorkspaceSettings(root))) {
    if (!inSettings) settings.set('overrides', settings.createNode({}));
    for (const [name, specifier] of added) settings.setIn(['overrides', name], specifier);
    edits.write(path, settings.toString());
    return;
  }
  edits.changeManifest(root, (manifest) => {
    const own = manifest.pnpm?.overrides;
    manifest.pnpm = { ...manifest.pnpm, overrides: { ...own, ...Object.fromEntries(added) } };
  });
}
