// Peers that the benchmark sets up for itself, in its scratch folder.
import { spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { Missing, remembered, scratch } from './case.js';

/** The folder in which `script` has been run. It is run once, and `failure` says what is missing. */
function setUp(name: string, script: string, failure: string): string {
  const folder = join(scratch, name);
  const status = remembered(folder, () => {
    mkdirSync(folder);
    return spawnSync('bash', ['-e', '-c', script], { cwd: folder }).status;
  });
  if (status !== 0) throw new Missing(failure);
  return folder;
}

/** The program of the newest Node that the npm registry offers. */
export function newestNode(): string {
  const script = 'npm init -y; npm install --prefix . node@latest';
  const folder = setUp('newest-node', script, 'the newest Node could not be installed');
  return join(folder, 'node_modules/node/bin/node');
}
