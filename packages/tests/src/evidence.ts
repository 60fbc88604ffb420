// Which values are off, in words.
import type { Deviation } from './measurement.js';

/** A count is listed as off if chance would make any of those looked at so far off less often than this. */
export const LISTED_BELOW = 1e-3;

export const MOST_LISTED = 20;

const MOST_IN_A_SENTENCE = 3;

/** An observed or an expected count, with no more digits than matter. `toLocaleString` takes 20 ms to start. */
export function countText(count: number): string {
  return count >= 100 || Number.isInteger(count)
    ? String(Math.round(count)).replace(/\B(?=(\d{3})+$)/g, ',')
    : String(Number(count.toPrecision(count < 10 ? 2 : 3)));
}

export const timesText = (count: number): string =>
  count === 1 ? 'once' : `${countText(count)} times`;

export const expectedText = (...counts: number[]): string => {
  const texts = counts.map(countText);
  return `where ${new Set(texts).size > 1 ? listText(texts) : texts[0]} were expected`;
};

function listText(items: (string | number)[]): string {
  return items.length > 1
    ? `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`
    : String(items[0]);
}

/** Such as "1 and 10 came 225 and 206 times in 4,000, where 400 were expected". */
export function deviationsText(all: Deviation[], total: number): string {
  // When some values are far off, the others must make up for them, and that is no news.
  const distance = ({ observed, expected }: Deviation) =>
    Math.abs(Math.sqrt(observed) - Math.sqrt(expected));
  const notable = all.filter((deviation) => distance(deviation) >= distance(all[0]) / 2);
  const shown = notable.slice(0, MOST_IN_A_SENTENCE);
  if (shown.every(({ value }) => typeof value === 'number')) {
    shown.sort((a, b) => Number(a.value) - Number(b.value));
  }
  const isInterval = ({ value }: Deviation) =>
    /^(above|below) -?\d|^-?\d\S* (to|or) /.test(String(value));
  const values = `${shown.some(isInterval) ? 'values ' : ''}${listText(shown.map(({ value }) => value))}`;
  const counts = shown.map(({ observed }) => observed);
  const times =
    counts.length > 1 ? `${listText(counts.map(countText))} times` : timesText(counts[0]);
  const came = counts.some((count) => count > 0) ? `came ${times}` : 'never came';
  const more = notable.length > shown.length ? ', and more are off' : '';
  return `${values} ${came} in ${countText(total)}, ${expectedText(...shown.map(({ expected }) => expected))}${more}`;
}
