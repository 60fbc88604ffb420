// Has reports drawn, shows the page that results, and offers it for saving.
import type { Report } from '@prng/verdict';
import { element } from './elements.js';
import { type Run, runInSandbox } from './sandbox.js';
import { makeTurnable } from './turning.js';

/**
 * Its own content security policy and this page's both forbid it any script. Its sandbox does not as
 * well, since some browsers would then withhold its events from this page's listeners.
 */
const frame = element<HTMLIFrameElement>('report');
const fault = element('drawing-fault');

let page = '';
let drawing: Run | undefined;
/** Reports that came while others were being drawn. Only the newest matter. */
let waiting: Report[] | undefined;

export function showPage(drawn: string): void {
  fault.textContent = '';
  page = drawn;
  frame.srcdoc = page;
  element('result').hidden = false;
}

function drawWaiting(): void {
  if (drawing || !waiting) return;
  const run = runInSandbox({ task: 'draw', reports: waiting }, (reply) => {
    if (reply.type === 'error')
      fault.textContent = `The report could not be drawn: ${reply.message}`;
    if (reply.type === 'page') showPage(reply.page);
  });
  waiting = undefined;
  drawing = run;
  run.ended.then(() => {
    drawing = undefined;
    drawWaiting();
  });
}

export function showReports(reports: Report[]): void {
  waiting = reports;
  drawWaiting();
}

/** Settles once the newest reports are on show. */
export async function reportsShown(): Promise<void> {
  while (drawing) await drawing.ended;
}

export function clearReports(): void {
  waiting = undefined;
  drawing?.kill();
  fault.textContent = '';
  element('result').hidden = true;
}

function save(): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([page], { type: 'text/html' }));
  link.download = 'prng-report.html';
  link.click();
  // Some browsers read the address only after the click has returned.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Keeps the frame as tall as the report, so that the page has one scroll bar. */
function fit(): void {
  const height = frame.contentDocument?.documentElement?.offsetHeight;
  if (height) frame.style.height = `${height + 1}px`;
}

/** `onShown` receives the document of each report. */
export function setUpReportView(onShown: (report: Document) => void): void {
  element('save').onclick = save;
  frame.onload = () => {
    const report = frame.contentDocument as Document;
    report.querySelectorAll<SVGSVGElement>('svg.cube').forEach(makeTurnable);
    report.addEventListener('toggle', fit, { capture: true });
    onShown(report);
    fit();
  };
  new ResizeObserver(() => requestAnimationFrame(fit)).observe(frame);
}
