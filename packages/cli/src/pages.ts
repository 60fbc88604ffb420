import type { PageOptions } from '@prng/report/html';
import { writeAtomically } from './files.js';
import { tell } from './terminal/output.js';

/** The arguments of this run, quoted for a shell. */
function commandLine(): string {
  const quoted = (word: string) =>
    /^[\w./:=,+^-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
  return ['prng', ...process.argv.slice(2).map(quoted)].join(' ');
}

/** Draws a page and writes it. The drawing code is loaded only now, since that is slow. */
export async function writePage(
  path: string,
  draw: (pages: typeof import('@prng/report/html'), options: PageOptions) => Promise<string>,
): Promise<void> {
  writeAtomically(path, await draw(await import('@prng/report/html'), { command: commandLine() }));
  tell(`Wrote ${path}`);
}
