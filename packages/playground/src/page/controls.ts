// The status line, the progress bar, and the buttons that stop and continue the work.
import { visible } from '@prng/verdict/text';
import { element } from './elements.js';

export const progress = element<HTMLProgressElement>('progress');
export const stopButton = element<HTMLButtonElement>('stop');
export const deepButton = element<HTMLButtonElement>('deep');
export const fullButton = element<HTMLButtonElement>('full');

export function say(...sentences: string[]): void {
  const text = visible(sentences.filter(Boolean).join(' '));
  const status = element('status');
  // A screen reader would read out even an unchanged text again.
  if (status.textContent !== text) status.textContent = text;
}

/** A subject is `open` while it can be tested further. */
export function setState(state: 'busy' | 'open' | 'ended'): void {
  const focused = document.activeElement;
  stopButton.disabled = state !== 'busy';
  deepButton.disabled = state !== 'open';
  fullButton.disabled = state === 'busy';
  progress.hidden = state !== 'busy';
  progress.removeAttribute('value');
  // A disabled button would drop the keyboard's place on the page.
  if ([stopButton, deepButton, fullButton].some((button) => button === focused)) {
    const nextInFocus = { busy: stopButton, open: deepButton, ended: element('status') };
    nextInFocus[state].focus();
  }
}
