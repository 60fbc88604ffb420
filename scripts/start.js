// `npm start`: the prng command, built first if need be.
import { ensureCommand } from './command.js';
import { install } from './install.js';

install({ rootOnly: true });
await ensureCommand();
// npm moves to the project's root; file names are relative to where the user stands.
if (process.env.npm_lifecycle_event === 'start' && process.env.INIT_CWD) {
  process.chdir(process.env.INIT_CWD);
}
await import(new URL('../dist/prng.js', import.meta.url).href);
