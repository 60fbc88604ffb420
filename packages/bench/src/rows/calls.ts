// Single calls, with their targets.
import { loop, type NodeProgram, oneOff } from '../cases/javascript.js';
import type { LoopName } from '../loops/all.js';
import { MB, type Row } from './row.js';

type Target = Pick<Row, 'times' | 'cost'>;

/** The work, our case, the peer's case and the target. Unless named, the generator is the first choice. */
const CALLS: [string, LoopName, LoopName, Target?][] = [
  ['`nextUint32`', 'nextUint32', 'pasted xoshiro128++', { times: 1 }],
  ['`nextUint32`', 'nextUint32', 'pasted mulberry32'],
  ['`nextUint32`', 'nextUint32', 'pure-rand xoroshiro'],
  ['1,000 generators in turn', 'in turn', 'pasted xoshiro128++ in turn', { times: 0.9 }],
  ['1,000 generators in turn', 'in turn', 'pasted mulberry32 in turn', { times: 0.9 }],
  ['1,000 generators in turn', 'in turn', 'pure-rand xoroshiro in turn'],
  ['xoshiro128pp `nextUint32`', 'xoshiro128pp nextUint32', 'pasted xoshiro128++', { times: 1 }],
  [
    '1,000 xoshiro128pp in turn',
    'xoshiro128pp in turn',
    'pasted xoshiro128++ in turn',
    { times: 0.9 },
  ],
  ['1,000 pcg32 in turn', 'pcg32 in turn', 'the first release in turn', { times: 2 }],
  [
    'floats through `toMathRandom`, stored',
    'toMathRandom, stored',
    'Math.random, stored',
    { times: 1.5 },
  ],
  ['floats through `toMathRandom`, summed', 'toMathRandom', 'Math.random', { times: 1.5 }],
  ['`zigguratNormal`', 'zigguratNormal', 'stdlib normal', { times: 2.5 }],
  ['`zigguratNormal`', 'zigguratNormal', 'd3-random normal', { times: 2.5 }],
  ['create and draw once', 'create and draw', 'nextUint32', { cost: 20 }],
  ['create and draw once', 'create and draw', 'an empty typed array'],
  ['create pcg32 and draw once', 'create pcg32 and draw', 'pcg32 nextUint32', { cost: 20 }],
  ['create pcg32 and draw once', 'create pcg32 and draw', 'the first release, made anew'],
  ['create and draw 100, per draw', 'create and draw 100', 'pasted xoshiro128++, 100 each'],
  ['mt19937 `nextUint32`', 'mt19937 nextUint32', 'pure-rand next', { times: 1.25 }],
  ['mt19937 `nextUint32`', 'mt19937 nextUint32', 'stdlib mt19937', { times: 1.25 }],
  ['minstd `nextUint32`', 'minstd nextUint32', 'stdlib minstd', { times: 1.25 }],
  ['five kinds in one process', 'five kinds nextUint32', 'pure-rand next', { times: 1.25 }],
  ['mt19937 `nextFloat`', 'mt19937 nextFloat', 'pure-rand float', { times: 1.25 }],
  ['mt19937 `nextFloat`', 'mt19937 nextFloat', 'stdlib mt19937 float', { times: 1.25 }],
  ['mt19937 `nextFloat`', 'mt19937 nextFloat', 'seedrandom double'],
  ['mt19937 `uniformInt`', 'mt19937 uniformInt', 'pure-rand uniformInt', { times: 1.25 }],
];

/** These hang on what the engine inlines, so both sides run on the Node that is given. */
export const callsOn = (node: NodeProgram): Row[] =>
  CALLS.map(([work, ours, peer, target]) => ({
    work,
    ours: loop(ours, node),
    peer: loop(peer, node),
    ...target,
  }));

export const LARGE_STATES: Row[] = [
  { work: 'create tt800 and draw once', ours: loop('create tt800 and draw'), most: 1e-6 },
  { work: '100,000 live tt800', ours: oneOff('live generators', 'bytes'), most: 50 * MB },
  { work: 'mt19937 jump by 2^128, first', ours: oneOff('mt19937 first jump'), most: 0.02 },
  { work: 'mt19937 jump by 2^128, again', ours: loop('mt19937 jump again'), most: 0.003 },
];
