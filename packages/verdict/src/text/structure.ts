// What numbers follow, and which uses that harms, in plain words.
import {
  bitsText,
  type CarryStructure,
  type CongruentialStructure,
  type Extent,
  type LaggedStructure,
  type LinearStructure,
  type RankStructure,
  type Structure,
} from '@prng/tests';
import { integerText } from './figures.js';

/** A recurrence in a few words, as after "it is". */
export const STRUCTURE_NAMES: Record<Structure['kind'], string> = {
  linear: 'linear',
  rank: 'linear in some sums of its bits',
  carry: 'biased in some sums of its bits',
  congruential: 'congruential',
  lagged: 'a lagged recurrence',
  cycle: 'cyclic',
};

/** No simulation draws enough numbers to resolve a lattice of so many points. */
const FINE_LATTICE = 2n ** 96n;

/** Up to here, the tests count a recurrence as a failure. */
const LOW_DEGREE = 32;

/** Few programs xor so many bits together, even by accident. */
const HIGH_DEGREE = 4000;

export const capitalised = (text: string): string => text[0].toUpperCase() + text.slice(1);

function linearHarm(degree: number): string {
  if (degree <= LOW_DEGREE) {
    return 'So short a recurrence harms any use of those bits, since a program can run through its period.';
  }
  if (degree >= HIGH_DEGREE) {
    return `That is harmless to nearly everyone: it matters only to work which xors more than ${degree} such bits together, such as the ranks of huge binary matrices.`;
  }
  return `That matters to work which xors more than ${degree} such bits together, such as the ranks of binary matrices, and hardly ever to games or simulations.`;
}

/** The subject of a sentence on all the values, or on those that follow the rule. */
const numbersOf = ({ holdsFor }: Extent) =>
  holdsFor === undefined ? 'These numbers' : `The first ${holdsFor.toLocaleString('en')} values`;

function linearText({ bits, degree, holdsFor, errors, errorRate = 0 }: LinearStructure): string {
  const apart = errors
    ? `, but for ${errors.toLocaleString('en')} ${errors === 1 ? 'error' : 'errors'}, which is a bit error rate of ${errorRate.toExponential(1)}`
    : '';
  const within =
    holdsFor === undefined ? '' : ` in the first ${holdsFor.toLocaleString('en')} values`;
  return `${capitalised(bitsText(bits))} ${bits.length > 1 ? 'follow' : 'follows'} a linear recurrence of degree ${degree} over GF(2)${within}${apart}`;
}

function congruenceHarm({ modulus }: CongruentialStructure): string {
  return modulus !== null && BigInt(modulus) >= FINE_LATTICE
    ? 'With so large a modulus that is harmless to nearly everyone, unless the spectral test finds its planes far apart.'
    : 'Points made of successive values lie on planes. That matters once a simulation resolves details as fine as the gaps between them.';
}

function congruenceText(structure: CongruentialStructure): string {
  const { modulus, multiplier, isTruncated, increment } = structure;
  const numbers = numbersOf(structure);
  if (modulus === null) return `${numbers} nearly follow a linear relation modulo their range`;
  const rule = `modulo ${integerText(modulus)} with the multiplier ${multiplier}`;
  if (!isTruncated) return `${numbers} follow an LCG (linear congruential generator) ${rule}`;
  return increment === null
    ? `${numbers} are the top digits of a sequence whose differences follow an LCG ${rule}`
    : `${numbers} are the top digits of the states of an LCG (linear congruential generator) ${rule}`;
}

function laggedText(structure: LaggedStructure): string {
  const {
    lags: [long, short],
    signs,
  } = structure;
  const operator = signs ? (signs[1] < 0 ? '-' : '+') : 'xor';
  const rule = `x[n] = ${signs && signs[0] < 0 ? '-' : ''}x[n-${long}] ${operator} x[n-${short}]`;
  return `${numbersOf(structure)} follow ${rule}${signs ? ' modulo their range, but for a carry' : ''}${structure.hasCounter ? ' and an added counter' : ''}`;
}

function rankText({ values, bits, window, terms }: RankStructure): string {
  if (!terms) {
    return `In the first ${values.toLocaleString('en')} values, some xor of ${bitsText(bits)} from ${window === 1 ? 'one value' : `${window} successive values`} is always the same`;
  }
  const names = terms.map(({ bit, lag }) => `bit ${bit} of x[n${lag > 0 ? `-${lag}` : ''}]`);
  return `In the first values, ${names.join(' xor ')} is the same for every n`;
}

function carryText({ shareOfOnes, lags, rotatedLag }: CarryStructure): string {
  const values = new Set([0, ...lags, rotatedLag]).size;
  const share = (100 * shareOfOnes).toFixed(Math.abs(shareOfOnes - 0.5) < 0.01 ? 2 : 1);
  return `In the first values, a certain xor of neighbouring bits from ${values} nearby values was 1 in ${share}% of cases, where 50% is expected`;
}

/** What was found, as a sentence without its full stop. */
export function ruleText(structure: Structure): string {
  switch (structure.kind) {
    case 'linear':
      return linearText(structure);
    case 'congruential':
      return congruenceText(structure);
    case 'lagged':
      return laggedText(structure);
    case 'rank':
      return rankText(structure);
    case 'carry':
      return carryText(structure);
    case 'cycle':
      return `The values repeat every ${structure.length.toLocaleString('en')}${structure.start > 0 ? `, from value ${(structure.start + 1).toLocaleString('en')} on` : ''}`;
  }
}

function harmText(structure: Structure): string {
  switch (structure.kind) {
    case 'linear':
      return linearHarm(structure.degree);
    case 'congruential':
      return congruenceHarm(structure);
    case 'lagged':
      return `That skews random walks, lattice models and other work that combines more than ${structure.lags[0]} successive values, and does not touch work that uses fewer.`;
    case 'rank':
      return structure.terms
        ? 'That matters to any work which xors nearby values, such as hashes and random binary matrices.'
        : 'That matters to work which xors hundreds of bits together, such as the ranks of binary matrices, and hardly ever to games or simulations.';
    case 'carry':
      return 'That matters to work which looks at fine detail in a few successive values, such as points in a tiny region of space, and to little else.';
    case 'cycle':
      return 'Any use that draws more only sees the same numbers again.';
  }
}

/** What comes after the values that follow it, and what it is known as. Each sentence has a space before it. */
export function remarksOn(structure: Structure): string {
  if (structure.kind === 'carry' || structure.kind === 'cycle' || structure.kind === 'rank')
    return '';
  const { holdsFor, resumes, knownAs } = structure;
  const after = resumes
    ? ' It breaks there, and then holds again, as when a generator is seeded anew.'
    : ' The later values do not.';
  return `${holdsFor === undefined ? '' : after}${knownAs ? ` The parameters are those of ${knownAs}.` : ''}`;
}

function paragraphOn(structure: Structure): string {
  const description = 'description' in structure && structure.description;
  const study = description ? ` To study it, name ${description} as the generator.` : '';
  return `${ruleText(structure)}.${remarksOn(structure)} ${harmText(structure)}${study}`;
}

/**
 * A paragraph on each. Of several linear recurrences, the shortest speaks for all, and an LCG
 * speaks for the patterns that it leaves in the bits.
 * @internal
 */
export function structureSentences(all: Structure[]): string[] {
  const structure = all.some(({ kind }) => kind === 'congruential')
    ? all.filter(({ kind }) => kind !== 'linear' && kind !== 'carry')
    : all;
  const [, ...longer] = structure.filter((found) => found.kind === 'linear');
  const sentences = structure
    .filter((found) => found.kind !== 'linear' || !longer.includes(found))
    .map(paragraphOn);
  if (longer.length === 0) return sentences;
  const bits = longer.flatMap((found) => found.bits).sort((a, b) => a - b);
  const highest = Math.max(...longer.map(({ degree }) => degree));
  return [
    ...sentences,
    `Linear recurrences of degree up to ${highest} also govern ${bitsText(bits)}.`,
  ];
}
