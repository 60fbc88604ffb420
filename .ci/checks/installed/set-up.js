// Clones HEAD, releases it and installs the tarballs, by the commands in the docs.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { directory, documented, NO_REGISTRY, root, shell, TRIAL_CHANGESET } from '../outside.js';

export default function setUp({ provide }) {
  const scratch = mkdtempSync(join(tmpdir(), 'prng-outside-'));
  shell(`git clone --quiet "${root}" prng`, scratch);
  const clone = join(scratch, 'prng');
  const firstStart = shell(documented('README.md', 'start').split('\n')[0], clone);
  shell("git config user.name 'Release check'; git config user.email check@localhost", clone);
  // Just after a release, nothing is pending.
  writeFileSync(join(clone, '.changeset/trial.md'), TRIAL_CHANGESET);
  shell(documented('docs/releasing.md', 'release'), clone);
  const app = directory(scratch, 'app');
  const installed = shell(
    `npm init -y; ${NO_REGISTRY}\n${documented('README.md', 'install')}\nnpx prng report xoshiro256pp`,
    app,
  );
  shell('node ../prng/scripts/add.js --all', app);
  provide('outside', {
    scratch,
    clone,
    app,
    firstStart: firstStart.stdout,
    installed: installed.stdout,
  });
  return () => rmSync(scratch, { recursive: true, force: true });
}
