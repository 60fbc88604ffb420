import type { PageOptions } from '@prng/page';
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
  draw: (pages: typeof import('./libraries/page.js'), options: PageOptions) => Promise<string>,
): Promise<void> {
  writeAtomically(
    path,
    await draw(await import('./libraries/page.js'), { command: commandLine() }),
  );
  tell(`Wrote ${path}`);
}
