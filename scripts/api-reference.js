// Builds the API reference in docs/api. It fails if an export has no doc comment.
import { install } from './install.js';
import { ensureKernels } from './kernels.js';
import { published, root } from './workspace.js';

install('development');
ensureKernels();
const { Application } = await import('typedoc');
/** @type {import('typedoc').TypeDocOptions} */
const validation = {
  validation: { notDocumented: true, notExported: false },
  requiredToBeDocumented: ['Function', 'Class', 'Interface', 'TypeAlias', 'Variable'],
};
const app = await Application.bootstrapWithPlugins({
  name: 'prng',
  entryPointStrategy: 'packages',
  entryPoints: published.filter((path) => path !== 'packages/cli').map((path) => root + path),
  readme: 'none',
  ...validation,
  packageOptions: {
    entryPoints: [
      'src/@(index|algebra|engine|integers|period|register|tables|generators|input|html|text).ts',
    ],
    readme: 'none',
    disableSources: true,
    excludeInternal: true,
    ...validation,
  },
});
const project = await app.convert();
if (project) {
  app.validate(project);
  await app.generateDocs(project, `${root}docs/api`);
}
process.exitCode = app.logger.hasErrors() || app.logger.hasWarnings() ? 1 : 0;
