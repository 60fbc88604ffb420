// Shows an error beside the control that it concerns, and the settings that a message offers.
import { visible } from '@prng/verdict/text';
import { type Fault, type Field, type Kind, type Offer, SETTINGS_OF } from '../messages.js';
import { clearMarks, markLine } from './editor.js';
import { element } from './elements.js';
import { chosenFile, control, form, showKind, takeOffer } from './form.js';

function buttonsFor(offers: Offer[]): HTMLElement {
  const row = document.createElement('div');
  row.className = 'buttons offers';
  for (const offer of offers) {
    const button = document.createElement('button');
    button.type = 'button';
    button.textContent = visible(offer.label);
    button.onclick = () => takeOffer(offer);
    row.append(button);
  }
  return row;
}

/** An offer is for the form as it was judged, and lapses with any edit. */
export function clearOffers(): void {
  for (const row of document.querySelectorAll('.offers')) row.remove();
}

/** For those that a report makes. */
export function showOffers(offers: Offer[]): void {
  clearOffers();
  element('state').after(buttonsFor(offers));
}

export function clearFaults(): void {
  clearMarks();
  clearOffers();
  for (const error of form.querySelectorAll('.error')) error.remove();
  for (const invalid of form.querySelectorAll('[aria-invalid]')) {
    invalid.removeAttribute('aria-invalid');
    invalid.removeAttribute('aria-errormessage');
  }
}

/** An error that names no setting of this kind of subject goes to its main control. */
function targetOf(kind: Kind, field?: Field): HTMLElement {
  const own: Field[] = [...SETTINGS_OF[kind], 'beside', 'file'];
  const main = kind === 'numbers' && chosenFile() ? 'file' : kind;
  return control(field && own.includes(field) ? field : main);
}

export function showFault(kind: Kind, { message, field, line, offers = [] }: Fault): void {
  showKind(kind);
  clearFaults();
  const target = targetOf(kind, field);
  const isAtLine = target.id === 'code' && Number.isInteger(line);
  if (isAtLine) markLine(line as number, visible(message));
  const error = document.createElement('p');
  error.id = 'error';
  error.className = 'error';
  error.setAttribute('role', 'alert');
  error.textContent = visible(isAtLine ? `Line ${line}: ${message}` : message);
  const buttons = buttonsFor(offers);
  target.closest('.field')?.append(error, buttons);
  target.closest('details')?.setAttribute('open', '');
  target.setAttribute('aria-invalid', 'true');
  target.setAttribute('aria-errormessage', error.id);
  target.focus({ preventScroll: true });
  // The editor scrolls to the marked line in the next frame, and may move the page with it.
  requestAnimationFrame(() => {
    for (const part of [buttons, error]) part.scrollIntoView({ block: 'nearest' });
  });
}

const WHAT_IS_MISSING: Record<Kind, string> = {
  generator: 'Pick a generator, or type a description.',
  code: 'Paste a function.',
  numbers: 'Paste numbers, choose a file, or drop one on this page.',
};

export const askForMain = (kind: Kind): void => showFault(kind, { message: WHAT_IS_MISSING[kind] });
