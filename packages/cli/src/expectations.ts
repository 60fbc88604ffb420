// The published command has these worked out when it is built: see tsup.config.js.
import { exampleExpectations } from '@prng/tests';

export const expectations = exampleExpectations();
