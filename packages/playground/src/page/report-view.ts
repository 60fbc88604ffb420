// Has findings drawn, and shows the page that results.
import type { Drawn, Findings } from '../messages.js';
import { element } from './elements.js';
import { clearFrame, showInFrame } from './report-frame.js';
import { type Run, runInSandbox } from './sandbox.js';
import { saveReport } from './sharing.js';

const fault = element('drawing-fault');

let drawn: Drawn | undefined;
let drawing: Run | undefined;
let loading = Promise.resolve();
/** Findings that came while others were being drawn. Only the newest matter. */
let waiting: Findings | undefined;

export const drawnNow = (): Drawn | undefined => drawn;

export function showDrawn(next: Drawn): void {
  fault.textContent = '';
  drawn = next;
  element('save').onclick = () => saveReport(next.page, next.reports);
  loading = showInFrame(next.page);
}

function drawWaiting(): void {
  if (drawing || !waiting) return;
  const findings = waiting;
  waiting = undefined;
  drawing = runInSandbox({ task: 'draw', findings }, (reply) => {
    if (reply.type === 'error')
      fault.textContent = `The report could not be drawn: ${reply.message}`;
    if (reply.type === 'page') showDrawn({ ...findings, page: reply.page });
  });
  drawing.ended.then(() => {
    drawing = undefined;
    drawWaiting();
  });
}

export function showFindings(findings: Findings): void {
  waiting = findings;
  drawWaiting();
}

/** Settles once the newest findings are on show. */
export async function findingsShown(): Promise<void> {
  while (drawing) await drawing.ended;
  await loading;
}

export function clearFindings(): void {
  waiting = undefined;
  drawn = undefined;
  drawing?.kill();
  fault.textContent = '';
  clearFrame();
}
