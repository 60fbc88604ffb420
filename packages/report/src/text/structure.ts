// What numbers follow, and which uses that harms, in plain words.
import {
  bitsText,
  type CongruentialStructure,
  type LaggedStructure,
  type LinearStructure,
  type Structure,
} from '@prng/tests';
import { integerText } from './figures.js';

/** A recurrence in a few words, as after "it is". */
export const STRUCTURE_NAMES: Record<Structure['kind'], string> = {
  linear: 'linear',
  carry: 'nearly linear',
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

const capitalised = (text: string) => text[0].toUpperCase() + text.slice(1);

function linearHarm(degree: number): string {
  if (degree <= LOW_DEGREE) {
    return 'So short a recurrence harms any use of those bits, since a program can run through its period.';
  }
  if (degree >= HIGH_DEGREE) {
    return `That is harmless to nearly everyone: it matters only to work which xors more than ${degree} such bits together, such as the ranks of huge binary matrices.`;
  }
  return `That matters to work which xors more than ${degree} such bits together, such as the ranks of binary matrices, and hardly ever to games or simulations.`;
}

function linearText({ bits, degree }: LinearStructure): string {
  return `${capitalised(bitsText(bits))} ${bits.length > 1 ? 'follow' : 'follows'} a linear recurrence of degree ${degree} over GF(2). ${linearHarm(degree)}`;
}

function congruenceText({ modulus, multiplier }: CongruentialStructure): string {
  const harm =
    modulus !== null && BigInt(modulus) >= FINE_LATTICE
      ? 'With so large a modulus that is harmless to nearly everyone, unless the spectral test finds its planes far apart.'
      : 'That matters once a simulation resolves details as fine as the gaps between its planes, and not to a game that draws a few thousand numbers.';
  const rule =
    modulus === null
      ? 'These numbers follow a linear relation modulo their range, as those of a congruence do'
      : `These numbers follow a linear congruence modulo ${integerText(modulus)} with the multiplier ${multiplier}`;
  return `${rule}, so points made of successive values lie on a lattice. ${harm}`;
}

function laggedText({ lags: [long, short], signs }: LaggedStructure): string {
  const operator = signs ? (signs[1] < 0 ? '-' : '+') : 'xor';
  const rule = `x[n] = ${signs && signs[0] < 0 ? '-' : ''}x[n-${long}] ${operator} x[n-${short}]`;
  return `These numbers follow ${rule}${signs ? ' modulo their range, but for a carry' : ''}. That skews random walks, lattice models and other work that combines more than ${long} successive values, and does not touch work that uses fewer.`;
}

function ruleText(structure: Structure): string {
  switch (structure.kind) {
    case 'linear':
      return linearText(structure);
    case 'congruential':
      return congruenceText(structure);
    case 'lagged':
      return laggedText(structure);
    case 'carry':
      return 'Once the carries of an addition are undone, each value nearly follows from the four before it by xors and a rotation. That matters to work which looks at fine detail in a few successive values, such as points in a tiny region of space, and to little else.';
    case 'cycle':
      return `The values repeat every ${structure.length.toLocaleString('en')}${structure.start > 0 ? `, from value ${(structure.start + 1).toLocaleString('en')} on` : ''}. Any use that draws more only sees the same numbers again.`;
  }
}

function identityText(structure: Structure): string {
  if (structure.kind === 'carry' || structure.kind === 'cycle') return '';
  const { knownAs, description } = structure;
  const name = knownAs ? ` The parameters are those of ${knownAs}.` : '';
  return description ? `${name} To study it, name ${description} as the generator.` : name;
}

/**
 * A paragraph on each. Of several linear recurrences, the shortest speaks for all, and a congruence
 * speaks for the patterns that it leaves in the bits.
 */
export function structureSentences(all: Structure[]): string[] {
  const structure = all.some(({ kind }) => kind === 'congruential')
    ? all.filter(({ kind }) => kind !== 'linear' && kind !== 'carry')
    : all;
  const [, ...longer] = structure.filter((found) => found.kind === 'linear');
  const sentences = structure
    .filter((found) => found.kind !== 'linear' || !longer.includes(found))
    .map((found) => ruleText(found) + identityText(found));
  if (longer.length === 0) return sentences;
  const bits = longer.flatMap((found) => found.bits).sort((a, b) => a - b);
  const highest = Math.max(...longer.map(({ degree }) => degree));
  return [
    ...sentences,
    `Linear recurrences of degree up to ${highest} also govern ${bitsText(bits)}.`,
  ];
}
