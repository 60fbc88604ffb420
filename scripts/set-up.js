// Comes before each of the root's scripts, so that they all work in a fresh clone.
import { install } from './install.js';
import { ensureKernels } from './kernels.js';

install();
ensureKernels();
