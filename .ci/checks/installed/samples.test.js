// Runs the samples of every README and page against the installed tarballs.
import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import { blocksOf, directory, documented, PAGES, shell, withAssertions } from '../outside.js';

const { app, clone } = inject('outside');
const bin = join(app, 'node_modules/.bin');

// A sample may well show a generator being rejected.
const ALLOW_REJECTION = ['prng', 'npx']
  .map((name) => `${name}() { command ${name} "$@" || [ $? -eq 1 ]; }`)
  .join('\n');

const samplesOf = (page) =>
  blocksOf(page).filter(({ check, language }) => !check && ['js', 'sh'].includes(language));

describe.each(PAGES.filter((page) => samplesOf(page).length > 0))('%s', (page) => {
  const cwd = directory(app, page.replace(/\W/g, '-'));

  test.each(samplesOf(page))('$language sample %# runs', ({ language, code }) => {
    if (language === 'js') writeFileSync(join(cwd, 'sample.mjs'), withAssertions(code));
    expect(
      shell(language === 'js' ? 'node sample.mjs' : `${ALLOW_REJECTION}\n${code}`, cwd, { bin })
        .status,
    ).toBe(0);
  });
});

// Like sshd, it sets HOME and SHELL, which GNU parallel needs, and ends as the command does.
const FAKE_SSH = `#!/bin/bash
set -o pipefail
while [[ $1 == -* ]]; do shift; done
mkdir -p "$HOMES/$1" && cd "$HOMES/$1" && shift
[[ $1 == -- ]] && shift
{ HOME=$PWD SHELL=$BASH bash -c "$*"; } | tee -a visits
`;

test('the recipes for GNU parallel and Slurm give the unsharded result', () => {
  const cwd = directory(app, 'shards');
  const parallel = documented('docs/searching.md', 'parallel');
  const whole = shell(/prng search .*?(?= --shard)/.exec(parallel)[0], cwd, { bin }).stdout;
  expect(shell(parallel, cwd, { bin }).stdout).toBe(whole);

  // This ssh stays on this machine, and runs each host's commands in a home of its own.
  const standIn = join(directory(cwd, 'stand-in'), 'ssh');
  writeFileSync(standIn, FAKE_SSH, { mode: 0o755 });
  shell('rm -r shards', cwd);
  const remote = { bin: `${dirname(standIn)}:${bin}`, HOMES: directory(cwd, 'homes') };
  expect(shell(documented('docs/searching.md', 'sshlogin'), cwd, remote).stdout).toBe(whole);
  const visits = ['alpha', 'beta'].map((host) =>
    readFileSync(join(remote.HOMES, host, 'visits'), 'utf8'),
  );
  expect(visits.map((log) => log.includes('prng-shard'))).toEqual([true, true]);

  // Each task of the job array is run in turn, with the variables that Slurm sets.
  for (const task of [1, 2, 3, 4]) {
    shell(documented('docs/searching.md', 'slurm'), cwd, {
      bin,
      SLURM_ARRAY_TASK_ID: String(task),
      SLURM_CPUS_PER_TASK: '2',
    });
  }
  expect(shell('prng merge shard-*.json', cwd, { bin }).stdout).toBe(whole);
});

test("the contributor's commands work on one package", () => {
  expect(
    shell(documented('CONTRIBUTING.md', 'one-package'), clone, { NO_COLOR: '1' }).stdout,
  ).toMatch(/Tests +\d+ passed/);
});
