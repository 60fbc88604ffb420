// Packs the named packages with those that they import, and adds them to the project where you stand.
import { parseArgs } from 'node:util';
import { projectAt } from './adding/project.js';
import { install } from './install.js';
import { manifestOf, published } from './workspace.js';

const NAMES = published.map((directory) => manifestOf(directory).name.replace('@prng/', ''));

const HELP = `Usage: node scripts/add.js [--dev] [--with npm|pnpm] PACKAGE...

Run it in your project, or in a package of your workspace. The tarballs go into vendor/prng.

  --dev    add them as development dependencies
  --with   the package manager, if the project does not show which it uses
  --all    add every package

The packages are ${NAMES.join(', ')}.`;

async function main() {
  const { values: flags, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      dev: { type: 'boolean', short: 'D' },
      with: { type: 'string' },
      all: { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (flags.help) return console.log(HELP);
  const names = flags.all ? NAMES : positionals.map((name) => name.replace('@prng/', ''));
  const unknown = positionals.find((name) => !NAMES.includes(name.replace('@prng/', '')));
  if (unknown !== undefined || names.length === 0) {
    const problem = unknown === undefined ? 'name a package' : `there is no package "${unknown}"`;
    throw new Error(`${problem}; choose among ${NAMES.join(', ')}`);
  }

  const project = projectAt(process.cwd(), flags.with);
  install();
  // This one imports a package that may have been installed only just now.
  const { addTo } = await import('./adding/add-to.js');
  const wanted = names.map((name) => `@prng/${name}`);
  addTo(project, wanted, flags.dev ? 'devDependencies' : 'dependencies');
  console.log(`Added ${wanted.join(', ')}. Commit vendor/prng with the lockfile.`);
}

await main().catch((error) => {
  console.error(`add: ${error.message}`);
  process.exitCode = 2;
});
