// `npm run pack`: builds every published package, and packs it into release/.
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildPackages } from './packages.js';
import { published, root, run } from './workspace.js';

const destination = join(root, 'release');

buildPackages(['--filter=@prng/*']);
rmSync(destination, { recursive: true, force: true });
for (const directory of published) {
  const cwd = join(root, directory);
  run('pnpm', ['pack', '--pack-destination', destination], { cwd, quiet: true });
}
console.log(`Packed into release/:\n  ${readdirSync(destination).join('\n  ')}`);
