// Filling arrays.
import { native, numpy } from '../cases/drivers.js';
import { atOffsets, fill } from '../cases/javascript.js';
import { COMPLEMENT, CONGRUENCES, type Modulus } from '../loops/congruences.js';
import { NAMES } from '../loops/ours.js';
import { type Row, row } from './row.js';

const LENGTHS = [1000, 100_000, 10_000_000];

const cpp = (name: string) => native(`std::${name}`, 'standard', [name]);
const gsl = (name: string) =>
  native(`GSL ${name}`, 'gsl', [name], { libraries: ['-lgsl', '-lgslcblas'] });
const blockTwister = (vectors: '128-bit' | 'widest', length?: number) =>
  native(`C++, ${vectors} vectors`, 'twister', [], { vectors, length });
const scalarXoshiro = (bits: string, length?: number) =>
  native('C++', 'xoshiro', [bits], { length });
const dsfmt = native('dSFMT', 'dsfmt', [], { libraries: ['-ldSFMT-19937'] });

const ofEachLength = (make: (length: number, text: string) => Row) =>
  LENGTHS.map((length) => make(length, length.toLocaleString('en')));

function defaultRngRows(kind: 'floats' | 'dice', length: number): Row[] {
  const ours = fill(`defaultRng ${kind}`, length);
  const peers = [numpy(kind, length), { ...fill(`numpy-ts ${kind}`, length), label: 'numpy-ts' }];
  const work = `\`defaultRng\`, ${length.toLocaleString('en')} ${kind}`;
  return peers.map((peer) => row(work, ours, peer));
}

export const ARRAYS: Row[] = [
  ...ofEachLength((length, text) =>
    row(`${text} words`, fill('xoshiro256pp fill', length), scalarXoshiro('256', length)),
  ),
  row('words, beside JavaScript', fill('xoshiro256pp fill'), fill('pure-rand xoroshiro fill')),
  ...ofEachLength((length, text) =>
    row(`${text} floats`, fill('fill floats', length), numpy('floats', length)),
  ),
  row('dsfmt19937, 100,000 floats', fill('dsfmt19937 fill floats'), numpy('floats', 100_000)),
  row('dsfmt19937, beside C', fill('dsfmt19937 fill floats'), dsfmt),
  ...(['floats', 'dice'] as const).flatMap((kind) =>
    [10_000, 100_000].flatMap((length) => defaultRngRows(kind, length)),
  ),
  row('mrg32k3a, 100,000 floats', fill('mrg32k3a fill floats'), native('C++', 'mrg32k3a', [])),
  row('normals', fill('fillNormal'), numpy('normal')),
  row('dice', fill('fillInt'), numpy('dice')),
  ...ofEachLength((length, text) =>
    row(`mt19937, ${text} words`, fill('mt19937 fill', length), blockTwister('128-bit', length)),
  ),
  row('mt19937, beside any vectors', fill('mt19937 fill'), blockTwister('widest'), cpp('mt19937')),
];

const congruential = (label: string, method: string, { a, c, m }: typeof COMPLEMENT) =>
  native(label, 'congruence', [method, ...[a, c, m].map(String)]);

const byRemainder = (m: Modulus) =>
  row(
    `modulo ${m}`,
    fill(`modulo ${m}`),
    congruential('C++, `__int128 %`', 'remainder', CONGRUENCES[m]),
  );

export const CONGRUENTIAL: Row[] = [
  ...(['10^8', '2^47 - 127', '2^64 - 59'] as const).map(byRemainder),
  row(
    'modulo 2^61 - 1',
    fill('modulo 2^61 - 1'),
    congruential('C++, folding', 'mersenne', CONGRUENCES['2^61 - 1']),
  ),
  row('modulo 2^128', fill('modulo 2^128'), congruential('C++', 'wrap', CONGRUENCES['2^128'])),
  row('complement type, 2^64', fill('complement'), congruential('C++', 'complement', COMPLEMENT)),
];

export const OFFSETS: Row[] = ofEachLength((length, text) =>
  row(`mt19937, ${text} words, at the slowest offset`, ...atOffsets(length)),
);

export const MORE_ARRAYS: Row[] = [
  row('exponentials', fill('fillExponential'), numpy('exponential')),
  row('`randomBytes`, per 4 bytes', fill('randomBytes')),
  row('xoshiro128pp', fill('xoshiro128pp fill'), scalarXoshiro('128')),
  row('mt19937, beside the standard library', fill('mt19937 fill'), cpp('mt19937')),
  row('mt19937, beside JavaScript', fill('mt19937 fill'), fill('pure-rand fill')),
  row('mt19937 floats', fill('mt19937 fill floats')),
  row('an MRG of two terms modulo 2^31 - 1, per output', fill('MRG of two terms')),
  row('tt800', fill('tt800 fill'), gsl('tt800')),
  row('f521', fill('f521 fill'), gsl('r250')),
  row('minstd, two outputs a word', fill('minstd fill'), cpp('minstd_rand0')),
  ...(['10^15', '2^61 - 1'] as const).map(byRemainder),
];

export const NAMED_ARRAYS: Row[] = NAMES.map((name) => row(name, fill(`${name} fill`)));
