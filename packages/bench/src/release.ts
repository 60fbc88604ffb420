// An earlier release, as a peer. It is a built clone, whose command is on the path as `prng-release`.
import { spawnSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { pathToFileURL } from 'node:url';

/** `undefined` if there is none. */
export function releasedCommand(): string | undefined {
  const { status, stdout } = spawnSync('bash', ['-c', 'command -v prng-release'], {
    encoding: 'utf8',
  });
  return status === 0 ? realpathSync(stdout.trim()) : undefined;
}

/** What to import for one of its packages. Without a release that fails, as for any peer that is missing. */
export function releasedEntry(name: string): string {
  const command = releasedCommand();
  if (!command) return 'prng-release';
  return new URL(`../../${name}/dist/index.js`, pathToFileURL(command)).href;
}
