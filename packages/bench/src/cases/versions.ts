import { spawnSync } from 'node:child_process';
import { Missing } from './case.js';
import { newestNode } from './installs.js';

function printedBy(program: () => string, args: string[]): string {
  try {
    return spawnSync(program(), args, { encoding: 'utf8' }).stdout?.trim() || 'missing';
  } catch (error) {
    if (error instanceof Missing) return 'missing';
    throw error;
  }
}

/** A sentence on the peers that the lockfile does not pin. */
export function versionsOfPeers(): string {
  const node = printedBy(newestNode, ['-p', 'process.versions.node']);
  const numpy = printedBy(() => 'python3', ['-c', 'import numpy; print(numpy.__version__)']);
  const compiler = printedBy(() => 'g++', ['-dumpfullversion']);
  return `The newest Node was ${node}, NumPy was ${numpy}, and g++ was ${compiler}.`;
}
