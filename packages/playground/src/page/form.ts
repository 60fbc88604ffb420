// Reads and fills the form, and shows errors beside its controls.

import { INPUT_FORMATS } from '@prng/input/detection';
import { exampleExpectations } from '@prng/tests';
import { descriptionForms, listGenerators } from '@prng/verdict/generators';
import { visible } from '@prng/verdict/text';
import { type Field, type Kind, SETTINGS_OF, type Settings, type Subject } from '../messages.js';
import { clearMarks, codeInEditor, fillEditor, markLine } from './editor.js';
import { element } from './elements.js';

export const form = element<HTMLFormElement>('form');
const control = (field: Field) => element<HTMLInputElement>(field);
const chosenFile = () => control('file').files?.[0];
const kinds = form.elements.namedItem('kind') as RadioNodeList;
const picker = element<HTMLSelectElement>('picker');

export function clearErrors(): void {
  clearMarks();
  for (const error of form.querySelectorAll('.error')) error.remove();
  for (const invalid of form.querySelectorAll('[aria-invalid]')) {
    invalid.removeAttribute('aria-invalid');
    invalid.removeAttribute('aria-errormessage');
  }
}

function showKind(kind: Kind): void {
  kinds.value = kind;
  clearErrors();
  for (const part of form.querySelectorAll<HTMLElement>('[data-kinds]')) {
    part.hidden = !part.dataset.kinds?.split(' ').includes(kind);
  }
}

/** An error that names no setting of this kind of subject goes to its main control. */
export function showError(kind: Kind, message: string, field?: Field, line?: number): void {
  showKind(kind);
  const own: Field[] = [...SETTINGS_OF[kind], 'beside', 'file'];
  const main = kind === 'numbers' && chosenFile() ? 'file' : kind;
  const target = control(field && own.includes(field) ? field : main);
  const isAtLine = target.id === 'code' && Number.isInteger(line);
  if (isAtLine) markLine(line as number, visible(message));
  const error = document.createElement('p');
  error.id = 'error';
  error.className = 'error';
  error.setAttribute('role', 'alert');
  error.textContent = visible(isAtLine ? `Line ${line}: ${message}` : message);
  target.closest('.field')?.append(error);
  target.closest('details')?.setAttribute('open', '');
  target.setAttribute('aria-invalid', 'true');
  target.setAttribute('aria-errormessage', error.id);
  target.focus();
}

function textOf(field: Field): string {
  const { type, checked, value } = control(field);
  if (type === 'checkbox') return checked ? 'yes' : '';
  return value.trim();
}

const WHAT_IS_MISSING: Record<Kind, string> = {
  generator: 'Pick a generator, or type a description.',
  code: 'Paste a function.',
  numbers: 'Paste numbers, choose a file, or drop one on this page.',
};

/** What the form holds now, however incomplete. */
export function readForm(): Subject {
  const kind = kinds.value as Kind;
  const entries = SETTINGS_OF[kind].map((key) => [key, textOf(key)]);
  const settings: Settings = Object.fromEntries(entries.filter(([, text]) => text !== ''));
  if (kind === 'code') return { kind, settings, code: codeInEditor() };
  if (kind === 'numbers')
    return { kind, settings, numbers: chosenFile() ?? control('numbers').value };
  return { kind, settings, generator: textOf('generator'), beside: textOf('beside') };
}

export function isBlank(subject: Subject): boolean {
  const main: unknown = Reflect.get(subject, subject.kind);
  return typeof main === 'string' && main.trim() === '';
}

export const askForMain = (kind: Kind): void => showError(kind, WHAT_IS_MISSING[kind]);

function fillNumbers(numbers: string | File): void {
  const transfer = new DataTransfer();
  if (typeof numbers !== 'string') transfer.items.add(numbers);
  control('file').files = transfer.files;
  control('numbers').value = typeof numbers === 'string' ? numbers : '';
}

export function fillForm(subject: Subject): void {
  showKind(subject.kind);
  for (const key of Object.values(SETTINGS_OF).flat()) {
    const text = subject.settings[key] ?? '';
    if (control(key).type === 'checkbox') control(key).checked = text !== '';
    else control(key).value = text;
    if (text !== '') control(key).closest('details')?.setAttribute('open', '');
  }
  if (subject.kind === 'generator') {
    control('generator').value = subject.generator;
    control('beside').value = subject.beside ?? '';
    picker.value = '';
  } else if (subject.kind === 'code') {
    fillEditor(subject.code);
  } else {
    fillNumbers(subject.numbers);
  }
}

export function setUpForm(): void {
  for (const { name, summary } of listGenerators())
    picker.add(new Option(`${name}: ${summary}`, name));
  element('distributions').append(...exampleExpectations().map((text) => new Option('', text)));
  picker.oninput = () => {
    if (picker.value) control('generator').value = picker.value;
  };
  control('generator').oninput = () => {
    picker.value = '';
  };
  // A chosen file would be judged in place of the pasted numbers.
  control('numbers').oninput = () => {
    control('file').value = '';
  };
  for (const format of INPUT_FORMATS)
    element<HTMLSelectElement>('inputFormat').add(new Option(format));
  element('descriptions').textContent = descriptionForms().join('\n');
  element('kinds').onchange = () => showKind(kinds.value as Kind);
  showKind(kinds.value as Kind);
}
