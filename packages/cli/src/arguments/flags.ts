import type { OptionSpeller } from '@prng/core';

/** `inputFormat` is `--input-format`. */
export const flagOf = (option: string): string =>
  `--${option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;

/** Words the libraries' options as this command takes them. */
export const asFlag: OptionSpeller = (option, value) => {
  if (value === undefined || value === true) return flagOf(option);
  if (value === false) return flagOf(`no-${option}`);
  if (typeof value !== 'object' || value === null) return `${flagOf(option)} ${value}`;
  return `${flagOf(option)} ${Object.values(value).join(':')}`;
};
