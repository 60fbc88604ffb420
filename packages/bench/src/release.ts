// An earlier release, as a peer. It is a built clone, whose command is on the path as `prng-release`.
import { spawnSync } from 'node:child_process';
import { realpathSync } from 'node:fs';

/** `undefined` if there is none. */
export function releasedCommand(): string | undefined {
  const { status, stdout } = spawnSync('bash', ['-c', 'command -v prng-release'], {
    encoding: 'utf8',
  });
  return status === 0 ? realpathSync(stdout.trim()) : undefined;
}
