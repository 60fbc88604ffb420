import { releasedPins } from '@prng/test-kit/pins';
import { restore } from '../src/index.js';
import { generators } from './generators.js';
import pins from './pins/released.json';

releasedPins(generators, restore, pins);
