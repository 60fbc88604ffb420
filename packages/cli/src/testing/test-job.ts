import type { RandomGenerator, SavedState } from '@prng/core';
import { degree, exponents } from '@prng/gf2/algebra';
import { decimate } from '@prng/gfsr';
import { appendixSeeds, GeneratorRun, type Selection } from '@prng/tests';
import { restoreAs } from '../generators/start.js';
import { parseSubject, type Subject } from '../generators/subject.js';

export interface TestJob {
  kind: 'test';
  generator: string;
  state: SavedState;
  selection: Selection;
  /** Whether each repetition starts from the seeds of the papers' Appendix B.1. */
  paperSeeds: boolean;
}

function paperStart(subject: Subject, repetition: number): RandomGenerator {
  if (subject.family === 'tgfsr') {
    const { n, w } = subject.create.parameters;
    const words = appendixSeeds(repetition, n, w);
    // A tiny state can come out all zero.
    return words.some(Boolean) ? subject.create.fromWords(words) : subject.create(repetition);
  }
  if (subject.family === 'gfsr') {
    const p = degree(subject.create.parameters.polynomial);
    const words = appendixSeeds(repetition, Math.ceil(p / 32), 32);
    const bits = words
      .map((word) => word.toString(2).padStart(32, '0'))
      .join('')
      .slice(0, p);
    return bits.includes('1') ? subject.create.fromBits(bits) : subject.create(repetition);
  }
  const { c, m } = subject.create.parameters;
  const [word] = appendixSeeds(repetition, 1, 32);
  const needsOdd = c === 0n && m % 2n === 0n;
  return subject.create(needsOdd ? (word % m) | 1n : word % m || 1n);
}

/** The most values that a quick test reads, so that a generator without SIMD still takes a second or so. */
function quickLimit(subject: Subject): number | undefined {
  if (subject.family === 'tgfsr') {
    // A vector of new words must not depend on itself.
    const { w, n, m } = subject.create.parameters;
    return (n - m) * Math.ceil(w / 32) >= 4 ? undefined : 2 ** 24;
  }
  if (subject.family === 'gfsr') {
    const { parameters } = subject.create;
    const taps = exponents(
      'step' in parameters
        ? decimate(parameters.polynomial, parameters.step)
        : parameters.polynomial,
    ).length;
    return taps > 16 ? 2 ** Math.max(20, 29 - Math.ceil(Math.log2(taps))) : undefined;
  }
  const { m } = subject.create.parameters;
  const machineWord = (m & (m - 1n)) === 0n && m <= 2n ** 64n;
  if (subject.family === 'lcg' && (machineWord || m === 2n ** 31n - 1n)) return undefined;
  return machineWord || m < 2n ** 53n ? 2 ** 24 : 2 ** 21;
}

export function generatorRun({ generator, state, selection, paperSeeds }: TestJob): GeneratorRun {
  const subject = parseSubject(generator);
  const reseed = paperSeeds ? (repetition: number) => paperStart(subject, repetition) : undefined;
  return new GeneratorRun(restoreAs(subject, state), {
    ...selection,
    limit: quickLimit(subject),
    reseed,
  });
}
