import type { Case } from '../cases/case.js';

/** `times`: at least so much faster than the peer. `cost`: at most so much of its time. `most`: a limit. */
export interface Row {
  work: string;
  ours: Case;
  peer?: Case;
  times?: number;
  cost?: number;
  most?: number;
  /** How many of the peer's items one of ours is worth, by its bits. */
  worth?: number;
}

export const MB = 1e6;
