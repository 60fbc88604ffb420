/**
 * The uniform numbers of NumPy's `default_rng`, and of its legacy `RandomState`.
 * @module
 */
export { defaultRng, type NumpyGenerator } from '@prng/lcg/numpy';
export { type RandomState, randint, randomState } from '@prng/tgfsr/numpy';
