// Keeps each package's src/generated/<name>.ts up with its assembly/<name>.kernel.ts.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { manifestOf, packages, root } from './workspace.js';

const COMPILER = join(root, 'scripts/compile-kernels.js');

/**
 * The kernels of one package. They share code, so each depends on all of their folder.
 * @param {string} directory
 */
function kernelsOf(directory) {
  const assembly = join(root, directory, 'assembly');
  const files = existsSync(assembly) ? readdirSync(assembly) : [];
  const hash = createHash('sha256').update(manifestOf('.').devDependencies.assemblyscript);
  for (const path of [COMPILER, ...files.map((file) => join(assembly, file))]) {
    hash.update(readFileSync(path));
  }
  const header = `// Compiled from assembly/, whose fingerprint was ${hash.digest('hex')}.\n`;
  return files
    .filter((file) => file.endsWith('.kernel.ts'))
    .map((file) => ({
      source: `${directory}/assembly/${file}`,
      target: join(root, directory, 'src/generated', file.replace('.kernel', '')),
      header,
    }));
}

/** Compiles the kernels whose source has changed. */
export function ensureKernels() {
  const stale = packages
    .flatMap(kernelsOf)
    .filter(({ target, header }) => !existsSync(target) || !readFileSync(target).includes(header));
  if (stale.length === 0) return;
  // The compiler is itself WebAssembly, and V8 takes longer to optimise it than it needs to run.
  const input = JSON.stringify(stale);
  execFileSync(process.execPath, ['--liftoff-only', COMPILER], { cwd: root, input });
}
