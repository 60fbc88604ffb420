// Filling arrays, with the targets.
import { native, numpy } from '../cases/drivers.js';
import { loop } from '../cases/javascript.js';
import { FIRST_CHOICE, NAMES } from '../loops/ours.js';
import type { Row } from './row.js';

const cpp = (name: string) => native(`std::${name}`, 'standard', [name]);
const gsl = (name: string) =>
  native(`GSL ${name}`, 'gsl', [name], { libraries: ['-lgsl', '-lgslcblas'] });
const blockTwister = (vectors: '128-bit' | 'widest') =>
  native(`C++ by blocks, ${vectors} vectors`, 'twister', [], { vectors });
const scalarXoshiro = (bits: string) => native('scalar C++', 'xoshiro', [bits]);
const dsfmt = native('dSFMT', 'dsfmt', [], { libraries: ['-ldSFMT-19937'] });

const firstChoiceFill = loop(`${FIRST_CHOICE} fill`);

export const FIRST_CHOICE_ARRAYS: Row[] = [
  { work: 'words', ours: firstChoiceFill, peer: scalarXoshiro('256') },
  { work: 'words', ours: firstChoiceFill, peer: loop('pure-rand xoroshiro fill') },
  { work: 'floats', ours: loop('fill floats'), peer: numpy('floats'), times: 2 },
  { work: 'floats', ours: loop('fill floats'), peer: dsfmt },
  { work: '`fillNormal`', ours: loop('fillNormal'), peer: numpy('normal'), times: 2 },
  {
    work: '`fillExponential`',
    ours: loop('fillExponential'),
    peer: numpy('exponential'),
    times: 1.2,
  },
  { work: '`fillInt`, 1 to 6', ours: loop('fillInt'), peer: numpy('dice'), times: 2 },
  {
    work: '`randomBytes`, per 4 bytes',
    ours: loop('randomBytes'),
    peer: firstChoiceFill,
    cost: 1.3,
  },
  {
    work: '`randomBytes`, per 4 bytes',
    ours: loop('randomBytes'),
    peer: loop('`fill` of a new array'),
  },
];

export const OTHER_ARRAYS: Row[] = [
  { work: 'xoshiro128pp', ours: loop('xoshiro128pp fill'), peer: scalarXoshiro('128'), times: 1.7 },
  { work: 'mt19937', ours: loop('mt19937 fill'), peer: blockTwister('128-bit'), times: 0.9 },
  { work: 'mt19937', ours: loop('mt19937 fill'), peer: blockTwister('widest') },
  { work: 'mt19937', ours: loop('mt19937 fill'), peer: cpp('mt19937'), times: 1.8 },
  { work: 'mt19937', ours: loop('mt19937 fill'), peer: loop('pure-rand fill'), times: 4.5 },
  { work: 'tt800', ours: loop('tt800 fill'), peer: gsl('tt800'), times: 5.5 },
  { work: 'tt800', ours: loop('tt800 fill'), peer: loop('pure-rand fill'), times: 6 },
  { work: 'f521', ours: loop('f521 fill'), peer: gsl('r250'), times: 7 },
  {
    work: 'minstd, two outputs a word',
    ours: loop('minstd fill'),
    peer: cpp('minstd_rand0'),
    times: 4,
  },
  ...['2^32', '2^47-127', '2^61-1', '2^128'].map((m) => ({
    work: `modulo ${m}`,
    ours: loop(`lcg ${m} fill`),
  })),
  {
    work: 'mt19937 floats, by 53 bits',
    ours: loop('mt19937 fill floats'),
    peer: loop('mt19937 fill'),
    worth: 53 / 32,
    cost: 1.5,
  },
  {
    work: 'tt800 floats, by 53 bits',
    ours: loop('tt800 fill floats'),
    peer: loop('tt800 fill'),
    worth: 53 / 32,
    cost: 1.5,
  },
  { work: 'mt19937-64', ours: loop('mt19937_64 fill'), peer: loop('mt19937 fill'), cost: 1.5 },
  { work: 't1600', ours: loop('t1600 fill'), peer: loop('tt800 fill'), cost: 1.5 },
];

export const NAMED_ARRAYS: Row[] = NAMES.map((name) => ({
  work: `\`${name}\` fill, per word`,
  ours: loop(`${name} fill`),
}));
