export const FORMAT = '@prng/platforms';
