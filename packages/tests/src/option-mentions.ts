// A report is plain text, and does not know who will read it. So its sentences name an option both as
// a flag and as a program's option, always in this form, which a form can replace with a name of its own.
import type { OptionSpeller } from '@prng/core';

const MENTION = /--([a-z]+), or with `\1` in a program/g;

/**
 * Names an option of one word. It follows the word "with".
 * @internal
 */
export const mentionOf = (option: string): string =>
  `--${option}, or with \`${option}\` in a program`;

/**
 * The text with each option that {@link mentionOf} has named in it spelt in another way.
 * @internal
 */
export function respelt(text: string, spell: OptionSpeller): string {
  return text.replace(MENTION, (_mention, option) => spell(option));
}
