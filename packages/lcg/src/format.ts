/** The tag of this package's saved states. */
export const FORMAT = '@prng/lcg';
