import type { Case } from '../cases/case.js';

/** Some work of ours. All its peers are measured, and the fastest is shown. */
export interface Row {
  work: string;
  ours: Case;
  peers: Case[];
}

export const row = (work: string, ours: Case, ...peers: Case[]): Row => ({ work, ours, peers });
