// Makes the root an installable `prng` command, with the packages bundled into dist/.
import { readFileSync } from 'node:fs';
import { build, root } from './workspace.js';

// npm runs only `prepare` for a package from git. pnpm runs it on every install, which must not
// set off a build, and it runs `prepack` as well.
const { npm_lifecycle_event: event, npm_execpath: installer = '' } = process.env;
if (event !== 'prepare' || !/pnpm[^/\\]*$/.test(installer)) {
  build('@prng/cli');
  const { dependencies } = JSON.parse(readFileSync(`${root}/package.json`, 'utf8'));
  const esbuild = await import('esbuild');
  await esbuild.build({
    absWorkingDir: root,
    entryPoints: ['packages/cli/dist/prng.cjs', 'packages/cli/dist/worker.cjs'],
    outdir: 'dist',
    outExtension: { '.js': '.cjs' },
    bundle: true,
    platform: 'node',
    target: 'node20',
    external: Object.keys(dependencies),
  });
}
