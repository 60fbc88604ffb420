// A report's words: its verdict, its reasons, and the origin of a log.
import { counted } from '@prng/core/internal';
import type { Report } from '@prng/verdict';
import { folded, type Html, html, listOf, prose } from './markup.js';

/** A pass that rests on a condition, or comes with a warning, is not shown as a clean one. */
function toneOf({ verdict, passedOver, warnings }: Report): Report['verdict'] {
  const isQualified = passedOver !== undefined || warnings.length > 0;
  return verdict === 'pass' && isQualified ? 'suspect' : verdict;
}

export function verdictBox(report: Report): Html {
  const { summary, call, stoppedAfter } = report;
  const basis = summary.basis !== undefined && html` <small>${summary.basis}</small>`;
  const called = call !== undefined && html`<p>Call: <code>${call}</code></p>`;
  const cause = summary.reasons.slice(0, 1).map((reason) => html`<p>${prose(reason)}</p>`);
  const stopped =
    stoppedAfter !== undefined &&
    html`<p><small>The tests stopped early, after ${counted(stoppedAfter, 'value')}. A full report runs each to its end.</small></p>`;
  return html`<div class="verdict ${toneOf(report)}"><h3>${summary.headline}${basis}</h3>${called}${cause}${stopped}${originOf(report)}</div>`;
}

function originOf({ origin, originGuess, reasons }: Report): Html | false {
  const found = origin ?? originGuess;
  if (!found) return false;
  const doubt = !origin && ` This is only a guess: ${reasons?.origin}.`;
  const next = `The next values ${origin ? 'are' : 'would be'} ${found.next.join(', ')}.`;
  const needsSavedState = found.program.includes('--state');
  const program = !needsSavedState && html`<p>This repeats the log:</p><pre>${found.program}</pre>`;
  return html`<div class="origin"><h4>Origin</h4><p>${prose(found.text)}${doubt} ${next}</p>${program}</div>`;
}

export function afterTheCause(report: Report, label: Html | false): Html {
  const { reasons, advice, caution, details } = report.summary;
  const sentences = [...reasons.slice(1), ...(advice ? [advice] : []), caution];
  const whyNoOrigin = !report.originGuess && report.reasons?.origin;
  const all = whyNoOrigin ? [...details, `Its origin was not found: ${whyNoOrigin}.`] : details;
  const rest = all.length > 0 && folded('Everything else that was found', listOf(all));
  return html`<div>${label}${listOf(sentences)}${rest}</div>`;
}
