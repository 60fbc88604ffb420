// Builds the playground from the checkout, by the command in the docs.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { documented, root, shell } from '../outside.js';

export default function setUp({ provide }) {
  const scratch = mkdtempSync(join(tmpdir(), 'prng-playground-'));
  shell(documented('docs/playground.md', 'playground'), root);
  provide('scratch', scratch);
  return () => rmSync(scratch, { recursive: true, force: true });
}
