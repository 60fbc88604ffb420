// `npm start`: the prng command, built first if need be.
import { build } from './workspace.js';

build('@prng/cli');
// npm moves to the project's root; file names are relative to where the user stands.
if (process.env.npm_lifecycle_event === 'start' && process.env.INIT_CWD) {
  process.chdir(process.env.INIT_CWD);
}
await import(new URL('../packages/cli/dist/prng.cjs', import.meta.url).href);
