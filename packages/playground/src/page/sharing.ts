// Copies the link of the report on show, and saves that report.
import type { Report } from '@prng/verdict';
import { type Subject, UNNAMED_CODE } from '../messages.js';
import { element } from './elements.js';
import { addressOf, fitsInLink } from './link.js';

const link = element<HTMLAnchorElement>('link');
const linkStatus = element('link-status');

async function copyLink(event: Event): Promise<void> {
  // To follow it would put the subject back in the form, over any edit.
  event.preventDefault();
  try {
    await navigator.clipboard.writeText(link.href);
    linkStatus.textContent = 'The link is copied.';
  } catch {
    const field = document.createElement('input');
    field.value = link.href;
    field.readOnly = true;
    field.ariaLabel = 'The link';
    linkStatus.replaceChildren('The browser would not copy it, so copy it from here: ', field);
    field.select();
  }
}

export function offerLink(subject: Subject): void {
  link.href = addressOf(subject);
  link.hidden = !fitsInLink(subject);
  link.onclick = copyLink;
  linkStatus.textContent = '';
}

const LONGEST_NAME = 80;

/** Code goes by the function or class that was called, and a file by its name without the ending. */
function subjectName({ generator, input, call = '' }: Report): string {
  if (input !== undefined) return input.replace(/\.\w+$/, '');
  const called = /[\w$.]{2,}(?=\()/.exec(call)?.[0];
  return generator === UNNAMED_CODE && called ? called : `${generator}`;
}

function fileNameOf(reports: Report[]): string {
  const subjects = reports.map(subjectName).join(' and ').slice(0, LONGEST_NAME);
  const words = subjects.match(/[\p{L}\p{N}_]+/gu) ?? [];
  return `${[...words, 'report'].join('-')}.html`;
}

export function saveReport(page: string, reports: Report[]): void {
  const download = document.createElement('a');
  download.href = URL.createObjectURL(new Blob([page], { type: 'text/html' }));
  download.download = fileNameOf(reports);
  download.click();
  // Some browsers read the address only after the click has returned.
  setTimeout(() => URL.revokeObjectURL(download.href), 60_000);
}
