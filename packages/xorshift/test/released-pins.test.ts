import { releasedPins } from '../../core/test/pins.js';
import { restore } from '../src/index.js';
import { generators } from './generators.js';
import pins from './pins/released.json';

releasedPins(generators, restore, pins);
