// What the build puts in the page as data.
import type { Report } from '@prng/verdict';
import { element } from './elements.js';

interface Built {
  /** The scripts of the sandbox. */
  frame: string;
  worker: string;
  /** The first example, judged and drawn, so that the page opens on a result at once. */
  opening: { reports: Report[]; page: string };
}

export const built: Built = JSON.parse(element('built').textContent);
