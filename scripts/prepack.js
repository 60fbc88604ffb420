// Builds the package that is being packed, also when it comes straight from git.
import { readFileSync } from 'node:fs';
import { build } from './workspace.js';

build(JSON.parse(readFileSync('package.json', 'utf8')).name);
