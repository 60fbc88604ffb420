// Cases that repeat one small piece of work.
import { MODULI, NAMED_FILLS, OURS } from './ours.js';
import { PEERS } from './peers.js';
import type { Loop } from './shapes.js';

export type LoopName = keyof (typeof NAMED_FILLS & typeof MODULI & typeof OURS & typeof PEERS);

export const LOOPS: Record<string, () => Loop | Promise<Loop>> = {
  ...NAMED_FILLS,
  ...MODULI,
  ...OURS,
  ...PEERS,
};
