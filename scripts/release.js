// `npm run release`: turns the pending changesets into versions and changelogs, and packs the
// packages. It commits nothing and publishes nothing.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { install } from './install.js';
import { root, run } from './workspace.js';

install('development');
if (readdirSync(join(root, '.changeset')).some((name) => name.endsWith('.md'))) {
  run('changeset', ['version']);
} else {
  console.log('No changeset is pending, so the versions stay as they are.');
}
await import('./pack.js');
