// Cases that repeat one small piece of work.
import { CROWD_LOOPS, METHOD_LOOPS } from './methods.js';
import { MODULI, NAMED_FILLS, OURS } from './ours.js';
import { PEERS } from './peers.js';
import { SEED_LOOPS } from './seeds.js';
import type { Loop } from './shapes.js';

export type LoopName = keyof (typeof NAMED_FILLS &
  typeof MODULI &
  typeof OURS &
  typeof PEERS &
  typeof SEED_LOOPS &
  typeof CROWD_LOOPS &
  typeof METHOD_LOOPS);

export const LOOPS: Record<string, () => Loop | Promise<Loop>> = {
  ...NAMED_FILLS,
  ...MODULI,
  ...OURS,
  ...PEERS,
  ...SEED_LOOPS,
  ...CROWD_LOOPS,
  ...METHOD_LOOPS,
};
