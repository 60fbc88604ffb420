export type { LinearGenerator } from '@prng/gf2/register';
export {
  type Equidistribution,
  equidistribution,
  twistedBounds,
} from './linear/equidistribution.js';
