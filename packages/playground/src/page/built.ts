// What the build puts in the page as data.
import type { Drawn } from '../messages.js';
import { element } from './elements.js';

interface Built {
  /** The scripts of the sandbox. */
  frame: string;
  worker: string;
  /** The first example, judged and drawn, so that the page opens on a result at once. */
  opening: Drawn;
}

export const built: Built = JSON.parse(element('built').textContent);
