// Has reports drawn, shows the page that results, and offers it for saving.
import type { Report } from '@prng/report';
import { element } from './elements.js';
import { type Run, runInSandbox } from './sandbox.js';

const frame = element<HTMLIFrameElement>('report');
const fault = element('drawing-fault');

let page = '';
let drawing: Run | undefined;
/** Reports that came while others were being drawn. Only the newest matter. */
let waiting: Report[] | undefined;

function drawWaiting(): void {
  if (drawing || !waiting) return;
  const run = runInSandbox({ task: 'draw', reports: waiting }, (reply) => {
    if (reply.type === 'error')
      fault.textContent = `The report could not be drawn: ${reply.message}`;
    if (reply.type !== 'page') return;
    fault.textContent = '';
    page = reply.page;
    frame.srcdoc = page;
    element('result').hidden = false;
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

export function setUpReportView(): void {
  element('save').onclick = save;
  // The frame is kept as tall as the report, so that the page has one scroll bar.
  const fit = () => {
    const height = frame.contentDocument?.documentElement?.offsetHeight;
    if (height) frame.style.height = `${height + 1}px`;
  };
  frame.onload = fit;
  new ResizeObserver(() => requestAnimationFrame(fit)).observe(frame);
}
