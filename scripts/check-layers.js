// Fails when a package imports against the layers.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { layerViolations } from './layers.js';
import { root } from './workspace.js';

const violations = readdirSync(join(root, 'packages'))
  .filter((name) => existsSync(join(root, 'packages', name, 'src')))
  .flatMap((name) => layerViolations(name, join(root, 'packages', name)));
console.log(violations.join('\n') || 'All imports follow the layers.');
process.exitCode = violations.length > 0 ? 1 : 0;
