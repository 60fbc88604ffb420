// The API reference, in docs/api. It fails if an export has no doc comment.
import { published } from './scripts/workspace.js';

/** @type {import('typedoc').TypeDocOptions} */
const validation = {
  validation: { notDocumented: true, notExported: false },
  requiredToBeDocumented: ['Function', 'Class', 'Interface', 'TypeAlias', 'Variable'],
};

/** @type {import('typedoc').TypeDocOptions} */
export default {
  name: 'prng',
  out: 'docs/api',
  entryPointStrategy: 'packages',
  entryPoints: published.filter((path) => path !== 'packages/cli'),
  readme: 'none',
  treatWarningsAsErrors: true,
  ...validation,
  packageOptions: {
    entryPoints: [
      'src/@(index|mini|algebra|engine|integers|period|register|tables|generators|input|html|text|detection|tracing).ts',
    ],
    readme: 'none',
    disableSources: true,
    excludeInternal: true,
    // `typecheck` does the checking.
    skipErrorChecking: true,
    ...validation,
  },
};
