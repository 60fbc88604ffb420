import type { MultiplierResult } from '@prng/analysis';
import { integerText, meaningOf, resultRows } from '@prng/verdict/text';
import { INK, openCanvas } from './canvas.js';
import { type Html, html, prose } from './markup.js';
import { type PageOptions, page } from './page.js';
import { decadeAxis } from './theory.js';

const MOST_POINTS = 8000;
const BEST = 10;

/** Kurita's Fig. 2. */
async function correlationPicture(results: MultiplierResult[]): Promise<Html> {
  const every = Math.ceil(results.length / MOST_POINTS);
  const shown = results.filter(
    ({ serialCorrelation }, i) => serialCorrelation.value && (i < BEST || i % every === 0),
  );
  if (shown.length === 0) return html`<p>No result has a known correlation other than 0.</p>`;
  const least = shown.reduce((a, result) => (result.a < a ? result.a : a), shown[0].a);
  const span = Number(shown.reduce((a, result) => (result.a > a ? result.a : a), least) - least);
  // A narrow interval is shown from its start, and a wide one on Kurita's logarithmic scale.
  const origin = span < Number(least) / 100 ? least - (least % 1000n) : 0n;
  const points = shown.map(({ a, serialCorrelation }) => [
    Number(a - origin),
    Math.abs(serialCorrelation.value as number),
  ]);
  const wide = span > 1000 * Number(least);
  const { Plot, draw } = await openCanvas();
  const picture = draw('Serial correlation against multiplier', {
    height: 360,
    x: wide
      ? decadeAxis(
          points.map(([a]) => a),
          'multiplier',
        )
      : {
          label: origin ? `multiplier − ${origin}` : 'multiplier',
          ticks: 5,
          tickFormat: span < 1e15 ? '~s' : '.0e',
          inset: 8,
        },
    y: decadeAxis(
      points.map(([, size]) => size),
      'size of the correlation',
    ),
    marks: [
      Plot.dot(points.slice(BEST), {
        r: points.length > 500 ? 0.9 : 2,
        fill: INK.data,
        fillOpacity: 0.6,
      }),
      Plot.dot(points.slice(0, BEST), { r: 3.5, fill: INK.bad, stroke: INK.paper }),
    ],
  });
  const thinned =
    every > 1
      ? ` One in ${every} of the others is shown.`
      : results.length <= BEST
        ? ' Use --top all to see every multiplier.'
        : '';
  return html`<figure>${picture}<figcaption>The results in the table are red.${thinned}</figcaption></figure>`;
}

/** A page on a search for multipliers, with `summary` as its first paragraph. */
export async function searchPage(
  results: MultiplierResult[],
  summary: string,
  options: PageOptions = {},
): Promise<string> {
  const [titles, ...rows] = resultRows('multiplier', results.slice(0, BEST)).map(
    ([, ...figures], i) => [i ? String(results[i - 1].a) : 'multiplier', ...figures],
  );
  const cells = (row: string[]) =>
    row.map((cell, i) => html`<td class="${i ? 'figure' : 'long'}">${cell}</td>`);
  const body = html`<p>${prose(summary)}</p>
<div class="row">
<section><h2>Correlation against multiplier</h2>
<p>The exact correlation of successive outputs over the whole period. It peaks where the multiplier is near a simple fraction of the modulus.</p>
${await correlationPicture(results)}</section>
<section><h2>The best results</h2><p>${meaningOf('multiplier')}</p>
<table><tr>${titles.map((title, i) => html`<th class="${i ? 'figure' : ''}">${title}</th>`)}</tr>${rows.map((row) => html`<tr class="first">${cells(row)}</tr>`)}</table></section>
</div>`;
  return page(
    results.length > 0 ? `Multipliers modulo ${integerText(results[0].m)}` : 'Multipliers',
    body,
    options,
  );
}
