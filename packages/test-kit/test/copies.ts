import { SCRATCH_WORDS } from '@prng/core/engine';
import { expect, vi } from 'vitest';

const PAGE = 4096;

const isScratch = ({ buffer }) => buffer?.byteLength === 4 * SCRATCH_WORDS;

/** For each long copy that `work` makes out of a scratch: how far its target lies past its source. */
export function copiesOutOfScratch(work) {
  const set = vi.spyOn(Object.getPrototypeOf(Int32Array.prototype), 'set');
  work();
  const { calls, contexts } = set.mock;
  const distances = calls.flatMap(([source, at = 0], i) => {
    const target = contexts[i];
    if (!isScratch(source) || isScratch(target) || source.byteLength <= 2048) return [];
    return target.byteOffset + at * target.BYTES_PER_ELEMENT - source.byteOffset;
  });
  set.mockRestore();
  expect(distances.length).toBeGreaterThanOrEqual(10);
  return distances;
}

/** The share of those copies that are slow, if the targets' buffers start at this offset in a page. */
export function slowShare(distances, offset) {
  const inPage = distances.map((distance) => (distance + offset) & (PAGE - 1));
  return inPage.filter((distance) => distance >= 1 && distance <= 31).length / distances.length;
}

export const worstSlowShare = (distances) =>
  Math.max(...Array.from({ length: PAGE }, (_, offset) => slowShare(distances, offset)));
