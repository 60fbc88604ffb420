import { expect, test } from 'vitest';
import { xoshiro128pp } from '../src/index.js';

const crowdOf = (size) => Array.from({ length: size }, (_, seed) => xoshiro128pp(seed));
const blockBytes = (crowd) => crowd.reduce((sum, { block }) => sum + block.byteLength, 0);

function drawInTurn(crowd, rounds, drawsEach = 1) {
  for (let round = 0; round < rounds; round++) {
    for (const rng of crowd) for (let i = 0; i < drawsEach; i++) rng.nextUint32();
  }
}

test('the blocks of a crowd stay within 2 MB, and its streams are the same', () => {
  const crowd = crowdOf(2500);
  drawInTurn(crowd, 60, 100);
  expect(blockBytes(crowd)).toBeLessThanOrEqual(2 ** 21);
  expect(crowd[7].nextUint32()).toBe(xoshiro128pp(7).jump(6000).nextUint32());
});

test('a generator gets a long block only after many draws, and gives it up in a crowd', () => {
  const [rng, ...others] = crowdOf(2);
  drawInTurn([rng], 1, 40_000);
  expect(rng.block.byteLength).toBeLessThan(2000);
  drawInTurn([rng], 1, 300_000);
  expect(rng.block.byteLength).toBeGreaterThan(7000);

  // As in a crowd, others draw thousands of words for each of its own.
  const medium = xoshiro128pp(5);
  drawInTurn([medium], 1, 17_000);
  const before = medium.block.length;
  for (let round = 0; round < 50; round++) {
    drawInTurn(others, 1, 2_000_000);
    drawInTurn([medium], 1, 1000);
  }
  expect(medium.block.length).toBeLessThan(before);
});

test('generators with the same past are equal, however long their blocks have grown', () => {
  const pair = [xoshiro128pp(1), xoshiro128pp(1)];
  drawInTurn(pair, 1, 100_000);
  expect(pair[0]).toEqual(pair[1]);
});
