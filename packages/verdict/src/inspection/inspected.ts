import type { Description, RandomGenerator } from '@prng/core';

/** A generator whose recurrence is known. It stays at its start. */
export interface Known {
  rng: RandomGenerator;
  description: Description;
}

/** What theory needs to know of a source. */
export interface Inspected {
  name: string;
  /** The field of a report that holds its name. */
  kind: 'generator' | 'input';
  /** For someone's code: the call that gives its numbers. */
  call?: string;
  /** How it was taken. */
  notes: string[];
  known?: Known;
}
