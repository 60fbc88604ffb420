// Lists of name=value, as text or as an object.

export type Entries = [name: string, value: unknown][];

/** A number, or text such as 0.25, 1/4 or 25%. NaN for anything else. */
export function parseNumber(value: unknown): number {
  if (typeof value !== 'string') return typeof value === 'number' ? value : Number.NaN;
  const [top, bottom = '1', more] = value.replace(/%$/, '/100').split('/');
  return top.trim() === '' || more !== undefined ? Number.NaN : Number(top) / Number(bottom);
}

function splitEntries(name: string, given: unknown): Entries {
  if (given instanceof Map) return [...given].map(([key, value]) => [String(key), value]);
  if (typeof given !== 'string') return Object.entries(Object(given));
  const fields = given.split(',').filter((field) => field.trim() !== '');
  return fields.map((field) => {
    const at = field.lastIndexOf('=');
    if (at < 0) throw new RangeError(`${name} takes name=value, not "${field}"`);
    return [field.slice(0, at).trim(), field.slice(at + 1).trim()];
  });
}

/** Throws if a name comes twice. `name` is the distribution's. */
export function entriesOf(name: string, given: unknown): Entries {
  const entries = splitEntries(name, given);
  const seen = new Set<string>();
  for (const [key] of entries) {
    if (seen.has(key)) throw new RangeError(`${name} has "${key}" twice`);
    seen.add(key);
  }
  return entries;
}
