import { editDistance } from '@prng/core/engine';

/** ` Did you mean ...?` for the names nearest to a mistyped one, or nothing if none is near. */
export function suggestion(typed: string, names: readonly string[]): string {
  const distances = names.map((name) => (name.startsWith(typed) ? 1 : editDistance(typed, name)));
  const least = Math.min(...distances);
  if (typed === '' || least > Math.max(2, typed.length / 3)) return '';
  return ` Did you mean ${names
    .filter((_, i) => distances[i] === least)
    .slice(0, 3)
    .join(' or ')}?`;
}

/** One of `choices`, whatever its letter case. */
export function parseChoice<Choice extends string>(
  text: string,
  what: string,
  choices: readonly Choice[],
): Choice {
  const typed = text.trim().toLowerCase();
  const found = choices.find((choice) => choice === typed);
  if (found) return found;
  throw new RangeError(
    `${what} must be one of ${choices.join(', ')}, not "${text}".${suggestion(typed, choices)}`,
  );
}
