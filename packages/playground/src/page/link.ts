// A link holds names or descriptions and a seed. It has no place for code.
import type { Subject } from '../messages.js';

/** The part of an address after `#`. It is empty for code and for files. */
export function fragmentOf(subject: Subject): string {
  if (subject.kind !== 'generator') return '';
  const { generator, beside = '', settings } = subject;
  const fields = Object.entries({ generator, beside, seed: settings.seed ?? '' });
  return fields
    .filter(([, text]) => text !== '')
    .map(([name, text]) => `${name}=${encodeURIComponent(text)}`)
    .join('&');
}

export function subjectOfFragment(fragment: string): Subject | undefined {
  // People type the plus signs of xoshiro256++ and of polynomials as they are.
  const fields = new URLSearchParams(fragment.replace(/^#/, '').replaceAll('+', '%2B'));
  const generator = fields.get('generator');
  if (!generator) return undefined;
  const settings = { seed: fields.get('seed') || undefined };
  return { kind: 'generator', generator, beside: fields.get('beside') ?? '', settings };
}
