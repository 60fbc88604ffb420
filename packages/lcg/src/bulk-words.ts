// Words that take more than two outputs each, or pool them, made with the help of a residue's kernel.
import { type Scratch, withScratch } from '@prng/core/engine';
import type { Design } from './lcg-engine.js';
import type { Residue } from './residues/residue.js';

/** So many words take at most a block of outputs, even at one bit each. */
const WORDS_AT_A_TIME = 128;

/** What `packWord` gives. The outputs may be more than the scratch holds, so they go through another. */
function makeNarrowWords(bits: number, residue: Residue, { words }: Scratch, count: number) {
  const outputsPerWord = Math.ceil(32 / bits);
  const share = Math.ceil(32 / outputsPerWord);
  return withScratch((other) => {
    const outputs = other.words;
    for (let i = 0; i < count; ) {
      const end = Math.min(count, i + WORDS_AT_A_TIME);
      if (!residue.makeScaled?.(other, (end - i) * outputsPerWord)) return false;
      for (let at = 0; i < end; i++) {
        let word = 0;
        for (let filled = 0; filled < 32; filled += share) {
          word |= (outputs[at++] & (-1 << (32 - share))) >>> filled;
        }
        words[i] = word;
      }
    }
    return true;
  });
}

/** The way to make words of this rule in bulk, if they need one of their own. */
export function bulkWords(rule: Design['words']): Design['makeWords'] {
  if (typeof rule !== 'number') {
    return (residue, scratch, count) => residue.makeScaled?.(scratch, count, rule) ?? false;
  }
  return rule < 16 ? (...given) => makeNarrowWords(rule, ...given) : undefined;
}
