// The null hypothesis in a few words, for the head of a report.
import type { Hypothesis } from './hypothesis.js';
import type { Scale } from './scale/scale.js';

const MOST_WEIGHTS_SHOWN = 8;

/** `description` is that of the values' model, which does not list the weights. */
export function modelText(description: string, hypothesis: Hypothesis): string {
  const weights = hypothesis.kind === 'distribution' && hypothesis.distribution.weights;
  if (!weights) return description;
  const listed = [...weights].slice(0, MOST_WEIGHTS_SHOWN).map((entry) => entry.join('='));
  const more = weights.size - listed.length;
  return `${description} ${listed.join(', ')}${more > 0 ? ` and ${more} more` : ''}`;
}

export function hypothesisText(
  hypothesis: Hypothesis,
  { model, whole, min, max, big }: Scale,
  symbols?: readonly string[],
): string {
  if (model) return modelText(model.description, hypothesis);
  if (symbols) return `${max - min + 1} equally likely symbols`;
  return `uniform ${whole ? 'integers' : 'reals'} from ${big?.min ?? min} to ${big?.max ?? max}`;
}
