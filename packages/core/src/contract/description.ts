// What a generator says of itself. Analysis and the report go by this alone, never by a name.

/** The step x -> (a x + c) mod m. */
export interface CongruentialTransition {
  readonly kind: 'congruential';
  readonly a: bigint;
  readonly c: bigint;
  readonly m: bigint;
  /** The present x, whose successor makes the next output. */
  readonly state: bigint;
}

/** x[n] = a[0] x[n-1] + ... + a[k-1] x[n-k] mod m. */
export interface Recurrence {
  readonly a: readonly bigint[];
  readonly m: bigint;
}

/** The step of a multiple recursive generator, or of several with coprime moduli whose values are combined. */
export interface RecursiveTransition {
  readonly kind: 'recursive';
  /** Each has its last k values, the oldest first. */
  readonly components: readonly (Recurrence & { readonly state: readonly bigint[] })[];
}

/** A step that is linear over GF(2). */
export interface LinearTransition {
  readonly kind: 'linear';
  /** Its characteristic polynomial: bit i is the coefficient of x^i. */
  readonly polynomial: bigint;
  /** For a twisted GFSR: n words of w bits, a shape that bounds its equidistribution. */
  readonly twist?: { readonly w: number; readonly n: number };
  /** For words that are cut from one sequence of bits. */
  readonly sequence?: BitSequence;
  /** Whether the step is someone's own code, whose linearity was checked on samples alone. */
  readonly declared?: boolean;
}

/** The sequence of bits behind a GFSR or Tausworthe generator. */
export interface BitSequence {
  /** The polynomial of the sequence. That of the words differs if they pass over bits. */
  readonly polynomial: bigint;
  /** Whether the words stand where the parameters put them, and were not given one by one. */
  readonly laidOut: boolean;
}

/** A step that is linear over GF(2) but for a constant, and whose polynomial is reducible. */
export interface AffineTransition {
  readonly kind: 'affine';
  /** Its characteristic polynomial, with the constant counted as one more bit of the state. */
  readonly polynomial: bigint;
  /** A primitive factor, in whose subspace every state that the generator accepts has a component. */
  readonly primitiveFactor: bigint;
  /** How many outputs a step makes. */
  readonly outputs: number;
}

/** How the state moves on. An opaque step is one that theory cannot follow. */
export type Transition =
  | CongruentialTransition
  | RecursiveTransition
  | LinearTransition
  | AffineTransition
  | { readonly kind: 'opaque' };

/** What an output is made of: the state itself, its top bits, its fold, a linear map, or a scramble. */
export type OutputMap =
  | { readonly kind: 'state' | 'fold' | 'linear' | 'scramble' }
  | { readonly kind: 'top-bits'; readonly bits: number };

/** A generator's account of itself, as plain data. */
export interface Description {
  /** For people to read. Nothing may depend on it. */
  readonly name?: string;
  /** As its package takes them. */
  readonly parameters: object;
  readonly transition: Transition;
  readonly output: OutputMap;
  /** About how many times as long an output takes as on SIMD. Tests read fewer of a slow generator. */
  readonly cost: number;
}

/** How `prng list` presents a named generator. A test holds the figures against their proofs. */
export interface Listing {
  readonly name: string;
  /** The width of a native output. */
  readonly bits: number;
  /** Such as `2^800 - 1`, or `>= 2^19937 - 1` where it depends on the seed. */
  readonly period: string;
  readonly summary: string;
}

/** The description of a generator of which nothing is known. */
export const OPAQUE: Description = {
  parameters: {},
  transition: { kind: 'opaque' },
  output: { kind: 'scramble' },
  cost: 8,
};
