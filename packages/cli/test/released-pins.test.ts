// Files that a release wrote. They must open in every later one: mend the code, and never the file.
import { copyFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { commandLine } from './run.js';

const { json, path } = commandLine();

function restored(name) {
  copyFileSync(new URL(`pins/${name}`, import.meta.url), path(name));
  return name;
}

test('shards of version 1 still merge', () => {
  const merged = json(`merge ${restored('shard-1-v1.json')} ${restored('shard-2-v1.json')}`);
  expect(merged).toEqual(json('search multiplier --modulus 4093 --dimensions 5 --top 3'));
});

test('an unfinished checkpoint of version 1 still resumes', () => {
  const search = 'search multiplier --modulus 2^24-3 --method exhaustive --top 3';
  expect(json(`${search} --checkpoint ${restored('checkpoint-v1.json')}`)).toEqual(json(search));
});
