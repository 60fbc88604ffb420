// The published command has these worked out when it is built: see tsup.config.js.
import { descriptionForms, listGenerators } from '@prng/verdict/generators';

export const generators = listGenerators();
export const forms = descriptionForms();
