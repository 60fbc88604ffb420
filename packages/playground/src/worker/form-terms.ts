// Puts the library's messages in the terms of the form, and collects the settings that they suggest.
import type { OptionSpeller } from '@prng/core';
import { respelt } from '@prng/tests/internal';
import type { Report } from '@prng/verdict';
import type { Offer, Settings } from '../messages.js';

type Setting = keyof Settings;

/** The library's options, as the form labels them. */
const LABELS: Record<Setting, string> = {
  expect: 'What the values are meant to be',
  step: 'Rounded to',
  counts: 'Tally',
  seed: 'Seed',
  member: 'Export or method',
  range: 'Range',
  bits: 'Bits',
  sheet: 'Sheet',
  column: 'Column',
  inputFormat: 'Format',
  header: 'The first row holds titles',
};

/** What a button says that ticks one of the boxes. */
const TICKING: Partial<Record<Setting, string>> = {
  counts: 'Judge it as a tally',
  header: 'Take the first row as titles',
};

const isSetting = (option: string): option is Setting => option in LABELS;

function asTyped(value: unknown): string {
  const { min, max } = Object(value);
  return min === undefined ? String(value) : `${min}:${max}`;
}

function offerOf(field: Setting, given: unknown): Offer | undefined {
  const ticking = TICKING[field];
  if (ticking) return { label: ticking, field, value: 'yes' };
  if (given === undefined) return undefined;
  const value = asTyped(given);
  const label = field === 'member' ? `Judge ${value}` : `Set ${LABELS[field]} to ${value}`;
  return { label, field, value };
}

/** Spells options as the form's fields, and remembers which it has spelt. */
export class FormTerms {
  readonly named: Setting[] = [];
  readonly #offers = new Map<string, Offer>();

  readonly spell: OptionSpeller = (option, value) => {
    if (!isSetting(option)) return `the library's option "${option}"`;
    this.named.push(option);
    const offer = offerOf(option, value);
    if (offer) this.#offers.set(offer.label, offer);
    if (TICKING[option]) return `the box "${LABELS[option]}"`;
    return value === undefined ? `"${LABELS[option]}"` : `"${LABELS[option]}" = ${asTyped(value)}`;
  };

  get offers(): Offer[] {
    return [...this.#offers.values()];
  }

  /** Changes the report itself, since a copy through JSON would lose its pictures. */
  reword(report: Report): Report {
    const reworded = (_key: string, value: unknown) =>
      typeof value === 'string' ? respelt(value, this.spell) : value;
    return Object.assign(report, JSON.parse(JSON.stringify(report), reworded));
  }
}
