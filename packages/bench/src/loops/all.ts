// Cases that repeat one small piece of work.
import { NAMED_FILLS, OURS } from './ours.js';
import { PEERS } from './peers.js';
import type { Loop } from './shapes.js';

export type LoopName = keyof typeof NAMED_FILLS | keyof typeof OURS | keyof typeof PEERS;

export const LOOPS: Record<string, () => Loop | Promise<Loop>> = {
  ...NAMED_FILLS,
  ...OURS,
  ...PEERS,
};
