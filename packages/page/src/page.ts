import { Html, html } from './markup.js';

const STYLE = `
:root {
  color-scheme: light dark;
  --text: #1c2230; --quiet: #454c5c; --paper: #fff; --panel: #f5f6f9; --band: #e4e7ee;
  --pass: #1a7f4b; --suspect: #a15c00; --fail: #c0262d; --skipped: #667;
  --data: #1f5fbf; --faint: #c9d6ec; --notable: #d97700;
}
@media screen and (prefers-color-scheme: dark) {
  :root {
    --text: #e6e9f0; --quiet: #b4bccc; --paper: #14171e; --panel: #1f2430; --band: #303747;
    --pass: #5fd197; --suspect: #f0b45a; --fail: #ff7b80; --skipped: #a4acbd;
    --data: #7fb0ff; --faint: #3a4f75; --notable: #f0a33a;
  }
}
body { font: 16px/1.5 system-ui, sans-serif; color: var(--text); background: var(--paper); max-width: 68rem; margin: 0 auto; padding: 1.5rem 1rem 3rem; overflow-wrap: anywhere; }
h1 { font-size: 1.8rem; line-height: 1.2; margin: 0 0 1rem; }
h2 { font-size: 1.25rem; margin: 2.2rem 0 .2rem; break-after: avoid; }
h3 { font-size: 1.05rem; margin: 0 0 .3rem; }
sup { line-height: 0; }
section > p { max-width: 46rem; margin: 0 0 .9rem; color: var(--quiet); break-after: avoid; }
.row { display: grid; gap: 1.2rem 2rem; grid-template-columns: repeat(auto-fill, minmax(min(100%, 24rem), 1fr)); }
.verdict { border-left: .35rem solid var(--tone); background: var(--panel); padding: .8rem 1rem; }
.verdict h3 { color: var(--tone); font-size: 1.2rem; }
.verdict h3 small { display: block; font-size: .9rem; font-weight: 400; }
.verdict h4 { margin: .8rem 0 0; }
.verdict pre { margin: 0; padding: .3rem 0 0; }
.other { border-top: 1px solid var(--band); }
.verdict p { margin: .3rem 0 0; }
ul { margin: 0 0 .6rem; padding-left: 1.1rem; }
summary { padding: .5rem 0; cursor: pointer; color: var(--quiet); }
body > details { border-top: 1px solid var(--band); }
body > details > summary { font-weight: 600; color: inherit; }
.lead { display: grid; grid-template-columns: minmax(0, 1fr); gap: 1rem 2rem; margin-bottom: 1rem; }
.lead h2 { margin-top: 0; }
${['pass', 'suspect', 'fail', 'skipped'].map((verdict) => `.${verdict} { --tone: var(--${verdict}); }`).join('\n')}
figure { margin: 0; break-inside: avoid; }
figure svg { display: block; width: 100%; max-width: 32rem; height: auto; }
figcaption { font-size: .9rem; color: var(--quiet); margin-top: .3rem; }
table { border-collapse: collapse; width: 100%; font-size: .85rem; font-variant-numeric: tabular-nums; overflow-wrap: normal; }
th, td { text-align: left; padding: .15rem .35rem; vertical-align: top; }
th { border-bottom: 1px solid #889; }
tr { break-inside: avoid; }
tr.first td { border-top: 1px solid var(--band); }
.figure { text-align: right; white-space: nowrap; }
td.tone { color: var(--tone); font-weight: 600; }
td.statistic { white-space: nowrap; }
td.long { overflow-wrap: anywhere; }
td[rowspan] small { display: block; }
small { color: var(--quiet); }
pre { background: var(--panel); padding: .8rem; white-space: pre-wrap; }
@media (min-width: 48rem), print {
  .alone:has(> section) { grid-template: auto 1fr / minmax(0, 1fr) minmax(0, 1fr); }
  .alone > section { grid-area: 1 / 2 / 3; }
}
@media (min-width: 52rem), print {
  .row > :last-child:nth-child(odd) { grid-column: 1 / -1; }
  .row > figure:last-child:nth-child(odd) { justify-self: center; width: 32rem; }
  .lone { display: grid; grid-template: auto 1fr / 1fr 1fr; column-gap: 2rem; }
  .lone > figure { grid-area: 1 / 2 / 3; margin-top: 2.2rem; }
}
@media (max-width: 30rem) {
  table { font-size: .72rem; }
  th, td { padding: .15rem .2rem; }
  td.statistic { white-space: normal; }
  td[rowspan] { overflow-wrap: anywhere; }
}
@media print {
  table { font-size: 7.5pt; }
  body { font-size: 10pt; padding: 0; }
  .row { grid-template-columns: 1fr 1fr; }
  .pictures { break-inside: avoid; }
  ::details-content { content-visibility: visible; }
}`;

/** Options of a page. */
export interface PageOptions {
  /** A command or a line of code that makes the page again. It is shown at the foot. */
  command?: string;
}

/** A whole page. It has no scripts and loads nothing. */
export function page(title: string, body: Html, { command }: PageOptions): string {
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title>
<style>${new Html(STYLE)}</style>
</head>
<body>
<h1>${title}</h1>
${body}
${command !== undefined && html`<section><h2>To reproduce this page</h2><pre>${command}</pre></section>`}
</body>
</html>
`.markup;
}
