// Reads and fills the form. Each kind of subject has settings of its own, though they share controls.

import { INPUT_FORMATS } from '@prng/input/detection';
import { exampleExpectations } from '@prng/tests';
import { descriptionForms, listGenerators } from '@prng/verdict/generators';
import {
  type Field,
  type Kind,
  type Offer,
  SETTINGS_OF,
  type Settings,
  type Subject,
} from '../messages.js';
import { codeInEditor, fillEditor } from './editor.js';
import { element } from './elements.js';
import { exampleBehind, settingsAfter } from './example-expectation.js';

/** All that the form holds, in sight or not. */
export interface Drafts {
  shown: Kind;
  subjects: Subject[];
}

export const form = element<HTMLFormElement>('form');
export const control = (field: Field) => element<HTMLInputElement>(field);
export const chosenFile = () => control('file').files?.[0];
const kinds = form.elements.namedItem('kind') as RadioNodeList;
const picker = element<HTMLSelectElement>('picker');

let shown: Kind = 'generator';
/** Those of the kind that is shown are in the controls. */
const putAside: Record<Kind, Settings> = { generator: {}, code: {}, numbers: {} };
/** The example that the code has come from, until the visitor states an expectation. */
let example: ReturnType<typeof exampleBehind>;

function textOf(field: Field): string {
  const { type, checked, value } = control(field);
  if (type === 'checkbox') return checked ? 'yes' : '';
  return value.trim();
}

function setText(field: Field, text: string): void {
  if (control(field).type === 'checkbox') control(field).checked = text !== '';
  else control(field).value = text;
  if (text !== '') control(field).closest('details')?.setAttribute('open', '');
}

export function settingsOf(kind: Kind): Settings {
  if (kind !== shown) return putAside[kind];
  const entries = SETTINGS_OF[kind].map((key) => [key, textOf(key)]);
  return Object.fromEntries(entries.filter(([, text]) => text !== ''));
}

/** What the form holds now, however incomplete. */
export function readForm(kind = shown): Subject {
  const settings = settingsOf(kind);
  if (kind === 'code') return { kind, settings, code: codeInEditor() };
  if (kind === 'numbers')
    return { kind, settings, numbers: chosenFile() ?? control('numbers').value };
  return { kind, settings, generator: textOf('generator'), beside: textOf('beside') };
}

export function isBlank(subject: Subject): boolean {
  const main: unknown = Reflect.get(subject, subject.kind);
  return typeof main === 'string' && main.trim() === '';
}

/** No setting may act unseen: the fold names those in it, and an example's expectation says whose it is. */
function explainSettings(): void {
  const folded = SETTINGS_OF[shown].filter((key) => textOf(key) && control(key).closest('details'));
  const labels = folded.map((key) => control(key).labels?.[0].textContent.trim());
  element('in-use').textContent = labels.length > 0 ? `(in use: ${labels.join(', ')})` : '';
  const ofExample = textOf('expect')
    ? 'This came with the example, and goes when you replace its code.'
    : "The example's expectation has gone with its code.";
  element('expect-origin').textContent = shown === 'code' && example ? ofExample : '';
}

export function showKind(kind: Kind, settings = settingsOf(kind)): void {
  putAside[shown] = settingsOf(shown);
  shown = kind;
  kinds.value = kind;
  for (const key of SETTINGS_OF[kind]) setText(key, settings[key] ?? '');
  for (const part of form.querySelectorAll<HTMLElement>('[data-kinds]')) {
    part.hidden = !part.dataset.kinds?.split(' ').includes(kind);
  }
  explainSettings();
}

function fillNumbers(numbers: string | File): void {
  const transfer = new DataTransfer();
  if (typeof numbers !== 'string') transfer.items.add(numbers);
  control('file').files = transfer.files;
  control('numbers').value = typeof numbers === 'string' ? numbers : '';
}

/** What the form holds of the other kinds stays. */
export function fillForm(subject: Subject): void {
  if (subject.kind === 'generator') {
    control('generator').value = subject.generator;
    control('beside').value = subject.beside ?? '';
    picker.value = '';
  } else if (subject.kind === 'code') {
    fillEditor(subject.code);
    example = exampleBehind(subject);
  } else {
    fillNumbers(subject.numbers);
  }
  showKind(subject.kind, subject.settings);
}

export function readDrafts(): Drafts {
  return { shown, subjects: (Object.keys(SETTINGS_OF) as Kind[]).map((kind) => readForm(kind)) };
}

export function fillDrafts(drafts: Drafts): void {
  drafts.subjects.forEach(fillForm);
  showKind(drafts.shown);
}

/** This code in place of the editor's, with the settings that then hold. */
export function withCode(code: string): Subject {
  const subject = { kind: 'code' as const, code, settings: settingsOf('code') };
  return { ...subject, settings: settingsAfter(example, subject) };
}

/** Makes the setting, and judges again. */
export function takeOffer({ field, value }: Offer): void {
  setText(field, value);
  control(field).dispatchEvent(new Event('input', { bubbles: true }));
  form.requestSubmit();
}

function fillLists(): void {
  for (const { name, summary } of listGenerators())
    picker.add(new Option(`${name}: ${summary}`, name));
  element('distributions').append(...exampleExpectations().map((text) => new Option('', text)));
  for (const format of INPUT_FORMATS)
    element<HTMLSelectElement>('inputFormat').add(new Option(format));
  element('descriptions').textContent = descriptionForms().join('\n');
}

/** `onEdit` comes after each change that the visitor makes. */
export function setUpForm(onEdit: () => void): void {
  fillLists();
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
  element('editor').oninput = () => {
    if (example) setText('expect', withCode(codeInEditor()).settings.expect ?? '');
  };
  control('expect').oninput = () => {
    if (shown === 'code') example = undefined;
  };
  element('kinds').oninput = () => showKind(kinds.value as Kind);
  form.oninput = () => {
    explainSettings();
    onEdit();
  };
  showKind(shown);
}
