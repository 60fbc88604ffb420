// Reads and fills the form, and shows errors beside its controls.
import { descriptionForms, listGenerators } from '@prng/report/generators';
import { INPUT_FORMATS, visible } from '@prng/report/text';
import type { Field, Settings, Subject } from '../messages.js';
import { element } from './elements.js';

type Kind = Subject['kind'];

export const form = element<HTMLFormElement>('form');
const control = (field: Field) => element<HTMLInputElement>(field);
const kinds = form.elements.namedItem('kind') as RadioNodeList;
const picker = element<HTMLSelectElement>('picker');

const SETTINGS_OF: Record<Kind, (keyof Settings)[]> = {
  generator: ['seed'],
  code: ['seed', 'member', 'range', 'bits'],
  file: ['sheet', 'column', 'inputFormat', 'header', 'range', 'bits'],
};

export function clearErrors(): void {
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
export function showError(kind: Kind, message: string, field?: Field): void {
  showKind(kind);
  const own: Field[] = [...SETTINGS_OF[kind], 'beside'];
  const target = control(field && own.includes(field) ? field : kind);
  const error = document.createElement('p');
  error.id = 'error';
  error.className = 'error';
  error.setAttribute('role', 'alert');
  error.textContent = visible(message);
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
  file: 'Choose a file, or drop one on this page.',
};

/** What the form asks to have judged. If that is missing, it shows an error instead. */
export function readForm(): Subject | undefined {
  const kind = kinds.value as Kind;
  if (textOf(kind) === '') {
    showError(kind, WHAT_IS_MISSING[kind]);
    return undefined;
  }
  const entries = SETTINGS_OF[kind].map((key) => [key, textOf(key)]);
  const settings: Settings = Object.fromEntries(entries.filter(([, text]) => text !== ''));
  if (kind === 'code') return { kind, settings, code: control('code').value };
  if (kind === 'file') return { kind, settings, file: (control('file').files as FileList)[0] };
  return { kind, settings, generator: textOf('generator'), beside: textOf('beside') };
}

export function fillForm(subject: Subject): void {
  showKind(subject.kind);
  for (const key of SETTINGS_OF[subject.kind]) {
    const text = subject.settings[key] ?? '';
    if (key === 'header') control(key).checked = text !== '';
    else control(key).value = text;
  }
  if (subject.kind === 'generator') {
    control('generator').value = subject.generator;
    control('beside').value = subject.beside ?? '';
    picker.value = '';
  } else if (subject.kind === 'code') {
    control('code').value = subject.code;
  } else {
    const transfer = new DataTransfer();
    transfer.items.add(subject.file);
    control('file').files = transfer.files;
  }
}

export function setUpForm(): void {
  for (const { name, summary } of listGenerators())
    picker.add(new Option(`${name}: ${summary}`, name));
  picker.onchange = () => {
    if (picker.value) control('generator').value = picker.value;
  };
  control('generator').oninput = () => {
    picker.value = '';
  };
  for (const format of INPUT_FORMATS)
    element<HTMLSelectElement>('inputFormat').add(new Option(format));
  element('descriptions').textContent = descriptionForms().join('\n');
  element('kinds').onchange = () => showKind(kinds.value as Kind);
  showKind(kinds.value as Kind);
}
