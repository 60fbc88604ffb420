// Changes to the user's files, which can all be taken back.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export class Edits {
  /** @type {Map<string, Buffer | undefined>} */
  #originals = new Map();

  /**
   * @param {string} path
   * @param {string | Buffer} contents
   */
  write(path, contents) {
    if (!this.#originals.has(path)) {
      this.#originals.set(path, existsSync(path) ? readFileSync(path) : undefined);
    }
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, contents);
  }

  /**
   * The file keeps its indentation, and is not touched if `change` changes nothing.
   * @param {string} directory
   * @param {(manifest: Record<string, any>) => void} change
   */
  changeManifest(directory, change) {
    const path = join(directory, 'package.json');
    const text = readFileSync(path, 'utf8');
    const manifest = JSON.parse(text);
    const before = JSON.stringify(manifest);
    change(manifest);
    if (JSON.stringify(manifest) === before) return;
    const [indentation] = /^[ \t]+/m.exec(text) ?? ['  '];
    this.write(path, `${JSON.stringify(manifest, null, indentation)}\n`);
  }

  undo() {
    for (const [path, original] of this.#originals) {
      if (original) writeFileSync(path, original);
      else rmSync(path, { force: true });
    }
  }
}
