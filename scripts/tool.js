// Runs one of the contributors' tools, and installs them first if need be.
import { install } from './install.js';
import { run } from './workspace.js';

const [tool, ...args] = process.argv.slice(2);
install('development');
run(tool, args);
