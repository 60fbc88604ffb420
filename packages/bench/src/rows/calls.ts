// Single calls. Unless another is named, the generator is xoshiro256pp.
import { newestNode } from '../cases/installs.js';
import { inSlowestProcess, loop, type NodeProgram, oneOff, thisNode } from '../cases/javascript.js';
import type { LoopName } from '../loops/all.js';
import { type Row, row } from './row.js';

/** The work, our case and the peers' cases. */
type Call = [string, LoopName, ...LoopName[]];

const WORD_PEERS: LoopName[] = ['pasted xoshiro128++', 'pasted mulberry32', 'pure-rand xoroshiro'];

const COMMON: Call[] = [
  ['`nextUint32`', 'nextUint32', ...WORD_PEERS],
  ['a float, by `toMathRandom`', 'toMathRandom', 'Math.random'],
  ['`zigguratNormal`', 'zigguratNormal', 'stdlib normal', 'd3-random normal'],
  ['`uniformInt` on mt19937', 'mt19937 uniformInt', 'pure-rand uniformInt'],
  ['a new generator, for 100 draws', 'create and draw 100', 'pasted xoshiro128++, 100 each'],
];

const RARER: Call[] = [
  ['xoshiro128pp `nextUint32`', 'xoshiro128pp nextUint32', ...WORD_PEERS],
  ['pcg32 `nextUint32`', 'pcg32 nextUint32', ...WORD_PEERS],
  ['floats by `toMathRandom`, stored', 'toMathRandom, stored', 'Math.random, stored'],
  ['create and draw once', 'create and draw', 'an empty typed array'],
  ['create pcg32 and draw once', 'create pcg32 and draw'],
  ['mt19937 `nextUint32`', 'mt19937 nextUint32', 'pure-rand next', 'stdlib mt19937'],
  ['dsfmt19937 `nextFloat`', 'dsfmt19937 nextFloat', 'Math.random'],
  ['minstd `nextUint32`', 'minstd nextUint32', 'stdlib minstd'],
  ['five kinds in one process', 'five kinds nextUint32', 'pure-rand next'],
  [
    'mt19937 `nextFloat`',
    'mt19937 nextFloat',
    'pure-rand float',
    'stdlib mt19937 float',
    'seedrandom double',
  ],
];

/** These hang on what the engine inlines, so all sides run on the Node that is given. */
const on =
  (node: NodeProgram) =>
  ([work, ours, ...peers]: Call) =>
    row(work, loop(ours, node), ...peers.map((peer) => loop(peer, node)));

export const CALLS: Row[] = [
  ...COMMON.map(on(thisNode)),
  on(newestNode)(['`nextUint32`, on the newest Node', 'nextUint32', ...WORD_PEERS]),
  ...[1000, 10_000].map((size) =>
    row(
      `${size.toLocaleString('en')} xoshiro128pp in turn`,
      inSlowestProcess('xoshiro128pp in turn', size),
      inSlowestProcess('pasted, on an Int32Array', size),
      inSlowestProcess('pasted, on variables', size),
    ),
  ),
];

export const MORE_CALLS: Row[] = RARER.map(on(thisNode));

export const NEWEST_CALLS: Row[] = [...COMMON, ...RARER].map(on(newestNode));

export const LARGE_STATES: Row[] = [
  row('create tt800 and draw once', loop('create tt800 and draw')),
  row('100,000 live tt800', oneOff('live generators', 'bytes')),
  row('10,000 busy xoshiro128pp', oneOff('busy generators', 'bytes')),
  row('mt19937 jump by 2^128, first', oneOff('mt19937 first jump')),
  row('mt19937 jump by 2^128, again', loop('mt19937 jump again')),
];
