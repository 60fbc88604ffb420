// A link holds all that the form does, but for a file.
import { type Kind, SETTINGS_OF, type Settings, type Subject } from '../messages.js';

/** Code or numbers beyond so many characters stay out of a link, since browsers limit its length. */
const LONGEST_TEXT = 100_000;

function mainFieldsOf(subject: Subject): Record<string, string | undefined> {
  if (subject.kind === 'generator') {
    return { generator: subject.generator, beside: subject.beside || undefined };
  }
  const text = subject.kind === 'code' ? subject.code : subject.numbers;
  return { [subject.kind]: typeof text === 'string' && text.length <= LONGEST_TEXT ? text : '' };
}

/** Whether a link would lead to the same subject. */
export const fitsInLink = (subject: Subject): boolean => mainFieldsOf(subject)[subject.kind] !== '';

/** Mail and chat programs end a link at a bracket or a quote, so those are encoded too. */
function encoded(text: string): string {
  return new URLSearchParams({ '': text })
    .toString()
    .slice(1)
    .replaceAll('+', '%20')
    .replaceAll('*', '%2A');
}

/** The part of an address after `#`. */
export function fragmentOf(subject: Subject): string {
  return Object.entries({ ...mainFieldsOf(subject), ...subject.settings })
    .flatMap(([name, text]) => (text === undefined ? [] : `${name}=${encoded(text)}`))
    .join('&');
}

export function addressOf(subject: Subject): string {
  const address = new URL(location.href);
  address.hash = fragmentOf(subject);
  return address.href;
}

export function subjectOfFragment(fragment: string): Subject | undefined {
  // People type the plus signs of xoshiro256++ and of polynomials as they are.
  const fields = new URLSearchParams(fragment.replace(/^#/, '').replaceAll('+', '%2B'));
  const kind = (Object.keys(SETTINGS_OF) as Kind[]).find((name) => fields.has(name));
  if (!kind) return undefined;
  const text = (name: string) => fields.get(name) ?? '';
  const given = SETTINGS_OF[kind].filter(text);
  const settings: Settings = Object.fromEntries(given.map((key) => [key, text(key)]));
  if (kind === 'generator')
    return { kind, settings, generator: text(kind), beside: text('beside') };
  if (kind === 'code') return { kind, settings, code: text(kind) };
  return { kind, settings, numbers: text(kind) };
}
