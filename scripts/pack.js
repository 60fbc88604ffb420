// `npm run pack`: the tarball of each package, in release/.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { tarballsOf } from './adding/tarballs.js';
import { manifestOf, published, root } from './workspace.js';

const release = join(root, 'release');
const tarballs = tarballsOf(published.map((directory) => manifestOf(directory).name));
rmSync(release, { recursive: true, force: true });
mkdirSync(release);
for (const { file, contents } of tarballs.values()) writeFileSync(join(release, file), contents);
console.log(`Packed ${tarballs.size} packages into ${release}`);
