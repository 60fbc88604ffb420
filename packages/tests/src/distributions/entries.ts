// Lists of name=value, as text or as an object.

export type Entries = [name: string, value: unknown][];

/** A number, or text such as 0.25, 1/4 or 25%. NaN for anything else. */
export function parseNumber(value: unknown): number {
  if (typeof value !== 'string') return typeof value === 'number' ? value : Number.NaN;
  const [top, bottom = '1', more] = value.replace(/%$/, '/100').split('/');
  return top.trim() === '' || more !== undefined ? Number.NaN : Number(top) / Number(bottom);
}

/** A space or a semicolon parts two fields as a comma does, where it follows a whole `name=number`. */
const BETWEEN_FIELDS = /,|(?<==\s*[-+]?[\d.][\d.e+/%-]*)[\s;]+(?=[^,]*=)/i;

function splitEntries(name: string, given: unknown, byPosition: readonly string[]): Entries {
  if (typeof given !== 'string')
    return given instanceof Map ? [...given] : Object.entries(Object(given));
  const fields = given.split(BETWEEN_FIELDS).filter((field) => field.trim() !== '');
  return fields.map((field, position) => {
    const at = field.lastIndexOf('=');
    if (at < 0 && position < byPosition.length) return [byPosition[position], field.trim()];
    if (at < 0 && byPosition.length > 0) {
      throw new RangeError(
        `${name} takes ${byPosition.join(' and ')}, and "${field.trim()}" is one too many`,
      );
    }
    if (at < 0) throw new RangeError(`${name} takes name=value, not "${field}"`);
    const key = field.slice(0, at).trim();
    if (/\w\s*=\s*[\d.]/.test(key))
      throw new RangeError(`"${field}" needs a comma between its items`);
    return [key, field.slice(at + 1).trim()];
  });
}

/** Throws if a name comes twice. `name` is the distribution's. */
export function distinctEntries(name: string, entries: Entries): Entries {
  const seen = new Set<string>();
  for (const [key] of entries) {
    if (seen.has(key)) throw new RangeError(`${name} has "${key}" twice`);
    seen.add(key);
  }
  return entries;
}

/** In text, values without a name take those of `byPosition`. */
export function entriesOf(
  name: string,
  given: unknown,
  byPosition: readonly string[] = [],
): Entries {
  return distinctEntries(name, splitEntries(name, given, byPosition));
}
