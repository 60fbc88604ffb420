/** Names an option, and a value for it if one is given, in the way that the reader would pass it. */
export type OptionSpeller = (option: string, value?: unknown) => string;

/** A message that may name options. */
export type Wording = (spell: OptionSpeller) => string;

function literal(value: unknown): string {
  if (typeof value === 'string') return `'${value}'`;
  if (typeof value !== 'object' || value === null) return String(value);
  const fields = Object.entries(value).map(([key, item]) => `${key}: ${literal(item)}`);
  return `{ ${fields.join(', ')} }`;
}

const asInProgram: OptionSpeller = (option, value) =>
  value === undefined ? `\`${option}\`` : `\`${option}: ${literal(value)}\``;

/**
 * Bad input that an option would mend. Its message names the option as a program passes it, and a
 * command line or a form can call `wording` to name it in a way of its own.
 */
export class OptionError extends RangeError {
  readonly wording: Wording;

  constructor(wording: Wording) {
    super(wording(asInProgram));
    this.wording = wording;
  }
}

/**
 * The wording of any error. One that names no option has only its message.
 * @internal
 */
export function wordingOf(error: Error): Wording {
  return (error as Partial<OptionError>).wording ?? (() => error.message);
}
