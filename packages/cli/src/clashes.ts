// Refuses, before any work, to write a file that the same command reads or writes otherwise.
import { type BigIntStats, fstatSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { checkWritable } from './files.js';

/** The options that name files. */
export interface FileOptions {
  input?: string;
  state?: string;
  words?: string;
  html?: string;
  saveState?: string;
  checkpoint?: string;
}

/** A file, and what the command line calls it. */
interface Use {
  role: string;
  /** The same for all names of one file; `undefined` for a device or a pipe, which keeps nothing. */
  identity: string | undefined;
}

const identityOfStats = (stats: BigIntStats) =>
  stats.isFile() ? `inode ${stats.dev} ${stats.ino}` : undefined;

function identityOf(file: string | number): string | undefined {
  try {
    if (typeof file === 'number') return identityOfStats(fstatSync(file, { bigint: true }));
    const stats = statSync(file, { bigint: true, throwIfNoEntry: false });
    return stats ? identityOfStats(stats) : join(realpathSync(dirname(file)), basename(file));
  } catch {
    // Whatever opens the file will say what is wrong with it.
    return undefined;
  }
}

const STANDARD_INPUT = 0;
const STANDARD_OUTPUT = 1;

/** `others` are the files that the command reads without an option, such as shards. */
export function checkFiles(options: FileOptions, others: string[] = []): void {
  const reading = (role: string, path?: string): Use[] =>
    path === undefined
      ? []
      : [{ role, identity: identityOf(path === '-' ? STANDARD_INPUT : path) }];
  const uses = [
    ...reading('--input', options.input),
    ...reading('--state', options.state),
    ...reading('--words', options.words),
    ...others.flatMap((path) => reading(path, path)),
  ];
  const inputs = uses.length;
  const claim = (role: string, name: string, identity: string | undefined) => {
    // A state that is read and then saved again is how a stream is continued.
    const at = uses.findIndex(
      (use) =>
        identity !== undefined &&
        use.identity === identity &&
        !(role === '--save-state' && use.role === '--state'),
    );
    if (at >= 0) {
      const victim = `${at < inputs ? 'the input' : 'another output'} (${uses[at].role})`;
      throw new RangeError(`cannot write ${name}: ${role} would overwrite ${victim}`);
    }
    uses.push({ role, identity });
  };

  claim('standard output', 'the results', identityOf(STANDARD_OUTPUT));
  const outputs = {
    '--checkpoint': options.checkpoint,
    '--save-state': options.saveState,
    '--html': options.html,
  };
  for (const [role, path] of Object.entries(outputs)) {
    if (path === undefined) continue;
    claim(role, path, identityOf(path));
    checkWritable(path);
  }
}
