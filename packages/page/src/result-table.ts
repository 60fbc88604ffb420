import { counted } from '@prng/core/internal';
import type { TestResult } from '@prng/tests';
import type { Report } from '@prng/verdict';
import { pText, realText, statisticName, testName } from '@prng/verdict/text';
import { type Html, html } from './markup.js';

function resultRow(result: TestResult, i: number, results: TestResult[]): Html {
  const { test, setting, value, verdict, reason, harmless } = result;
  const first = i === 0 || testName(results[i - 1]) !== testName(result);
  const figures =
    value === null
      ? html`<td colspan="2"><small>${reason}</small></td>`
      : html`<td class="figure">${realText(value)}</td><td class="figure">${pText(result)}</td>`;
  const span = results.filter((other) => testName(other) === testName(result)).length;
  const read = result.valuesRead > 0 && html`<small>${counted(result.valuesRead, 'value')}</small>`;
  const name =
    first &&
    html`<td rowspan="${span}">${test} <small>${setting?.replace('>=', '≥')}</small>${read}</td>`;
  return html`<tr class="${first ? 'first' : ''}">${name}<td class="statistic">${statisticName(result)}</td>${figures}<td class="tone ${harmless ? 'suspect' : verdict}">${harmless ? 'structure' : verdict}</td></tr>\n`;
}

export function resultTable(report: Report, label: Html | false): Html {
  const titles = html`<tr><th>test</th><th>statistic</th><th class="figure">value</th><th class="figure">p-value</th><th>verdict</th></tr>`;
  const notes = [...report.notes, ...(report.spectral?.notes ?? [])];
  return html`<div>${label}<table>${titles}${report.results.map(resultRow)}</table><p><small>${notes.join(' ')}</small></p></div>`;
}
