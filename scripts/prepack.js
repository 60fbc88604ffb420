// Builds the package that is being packed, also when it comes straight from git.
import { readFileSync } from 'node:fs';
import { buildPackages } from './packages.js';

buildPackages([`--filter=${JSON.parse(readFileSync('package.json', 'utf8')).name}`]);
