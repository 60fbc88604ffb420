import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { commandLine } from '../run.js';

const { prng, json, lines, path, write, expectRefusal } = commandLine();

const log = (name, args) => write(name, prng(`generate ${args}`).stdout);

const programIn = (text) => /^ {4}prng (.*)$/m.exec(text)[1];

test('the command that it prints repeats the log, by a seed or by a saved state', () => {
  log('seeded.txt', 'mt19937 --seed 4000000000 -n 700');
  log('later.txt', 'tt800 --seed 1 --skip 99 -n 40 --format fraction');
  for (const name of ['seeded.txt', 'later.txt']) {
    const { stdout } = prng(`inspect --input ${name} --seeds 0:0 --save-state start.json`);
    expect(prng(programIn(stdout)).stdout).toBe(readFileSync(path(name), 'utf8'));
  }
});

test.each([
  ['mt19937', 'php'],
  ['mt19937', 'numpy'],
  ['pcg64', 'numpy'],
  ['xoshiro256ss', 'lua'],
])('%s with --seeding %s gives floats that are traced to that platform', (name, seeding) => {
  log('floats.txt', `${name} --seeding ${seeding} --seed 12 --format fraction -n 5`);
  expect(json('inspect --input floats.txt').origin).toMatchObject({ platform: seeding, seed: 12 });
});

test('threads, shards and a checkpoint find what one thread does', () => {
  log('r.txt', 'mt19937 --seeding r --seed 1766625000 --format fraction -n 6');
  const search = 'inspect --input r.txt --seeds 1766620800:1766630000';
  const { origin } = json(`${search} --threads 1`);
  expect(origin.seed).toBe(1766625000);
  expect(json(`${search} --threads 2`).origin).toEqual(origin);

  for (const shard of [1, 2, 3])
    write(`${shard}.json`, prng(`${search} --shard ${shard}/3`).stdout);
  expect(json('merge 1.json 2.json 3.json').origin).toMatchObject({
    seed: origin.seed,
    next: origin.next,
  });
  expect(lines('merge 1.json 2.json 3.json').join(' ')).toMatch(/R's runif/);

  expect(json(`${search} --checkpoint kept.json`).origin).toEqual(origin);
  expect(JSON.parse(readFileSync(path('kept.json'), 'utf8')).done).toBe(5);
  expect(json(`${search} --checkpoint kept.json`).origin).toEqual(origin);
  expectRefusal('inspect --input r.txt --checkpoint kept.json', /another search/);
});

test('the shards of a long log claim no more than the values that they hold', () => {
  log('long.txt', 'pcg64 --seeding numpy --seed 3 --format fraction -n 1500');
  write('only.json', prng('inspect --input long.txt --seeds 0:9 --shard 1/1').stdout);
  const { origin, reasons } = json('merge only.json');
  expect([origin, reasons.origin]).toEqual([null, expect.stringMatching(/seeds 3:3/)]);
});

test('options that cannot be honoured are refused', () => {
  write('words.txt', 'heads\ntails\n'.repeat(20));
  write('noise.txt', '0.1234567\n0.7654321\n0.5555556\n');
  expectRefusal('inspect minstd --seeds 0:9', /--seeds applies to the log/);
  expectRefusal('inspect --input words.txt --seeds 0:9', /only for numbers/);
  expectRefusal('inspect --input noise.txt --seeds 9', /LO:HI/);
  expectRefusal('inspect --input noise.txt --seeds 0:9 --save-state s.json', /no state to save/);
  expectRefusal('inspect --input noise.txt --checkpoint noise.txt', /overwrite the input/);
});
