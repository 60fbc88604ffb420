// Keeps the visitor's work in the browser's history, so that a reload and Back both find it.
import { type Drafts, readDrafts, readForm } from './form.js';
import { addressOf } from './link.js';

/** What an entry of the history holds beside its address, which has only the kind that is shown. */
export interface Entry {
  id: string;
  drafts?: Drafts;
}

/** Browsers allow only so many changes of the address in a second. */
const PAUSE_MS = 300;

const newId = () => crypto.getRandomValues(new Uint32Array(2)).join('-');

let id = newId();
let savedAt = 0;
let waiting: ReturnType<typeof setTimeout> | undefined;

function write(method: 'pushState' | 'replaceState'): void {
  clearTimeout(waiting);
  savedAt = Date.now();
  const address = addressOf(readForm());
  try {
    history[method]({ id, drafts: readDrafts() } satisfies Entry, '', address);
  } catch {
    // Browsers limit the size of an entry.
    history[method]({ id } satisfies Entry, '', address);
  }
}

export const entryId = (): string => id;

export const saveEntry = (): void => write('replaceState');

export function saveEntrySoon(): void {
  clearTimeout(waiting);
  const wait = savedAt + PAUSE_MS - Date.now();
  if (wait > 0) waiting = setTimeout(saveEntry, wait);
  else saveEntry();
}

/** Runs `change`, which overwrites the form, in an entry of its own. */
export function inNewEntry(change: () => void): void {
  saveEntry();
  change();
  id = newId();
  write('pushState');
}

/** Takes up the entry at which the browser has arrived. That of a link has no drafts. */
export function arrive(): Entry {
  clearTimeout(waiting);
  const entry: Entry = history.state ?? { id: newId() };
  id = entry.id;
  return entry;
}
