// Joins the form, the examples, links and dropped files to the judging.
import type { Subject } from '../messages.js';
import { built } from './built.js';
import { say } from './controls.js';
import { acceptDrops } from './dropping.js';
import { element } from './elements.js';
import { EXAMPLES } from './examples.js';
import { askForMain, fillForm, form, isBlank, readForm, setUpForm, showError } from './form.js';
import { fitsInLink, fragmentOf, subjectOfFragment } from './link.js';
import { setUpReportView, showPage } from './report-view.js';
import { endSession, judge, offerMore } from './session.js';

const CODE_FILE = /\.[cm]?[jt]s$/i;

/** Browsers allow only so many changes of the address in a second. */
const TYPING_PAUSE_MS = 300;

function addressOf(subject: Subject): URL {
  const address = new URL(location.href);
  address.hash = fragmentOf(subject);
  return address;
}

let typing: ReturnType<typeof setTimeout> | undefined;

function keepInAddress(subject: Subject): void {
  clearTimeout(typing);
  history.replaceState(null, '', addressOf(subject));
}

/** Shows what stands beside the subject's report. */
function introduce(subject: Subject, lesson = ''): void {
  const link = element<HTMLAnchorElement>('link');
  link.href = addressOf(subject).href;
  link.hidden = !fitsInLink(subject);
  element('lesson').textContent = lesson;
}

function start(subject: Subject, lesson?: string): void {
  keepInAddress(subject);
  introduce(subject, lesson);
  judge(subject);
  // On a small screen the work would begin out of sight.
  element('stop').scrollIntoView({ block: 'nearest' });
}

/** Takes what comes from outside the page. Someone else's code is only shown. */
function receive(subject: Subject): void {
  fillForm(subject);
  if (subject.kind !== 'code' && !isBlank(subject)) {
    start(subject);
    return;
  }
  keepInAddress(subject);
  introduce(subject);
  endSession();
  if (isBlank(subject)) return;
  say('This code has not been run. Read it, and press Judge to run it.');
  element('editor').scrollIntoView({ block: 'nearest' });
}

async function receiveFiles([file, another]: File[]): Promise<void> {
  if (!file || another) {
    showError('numbers', 'Drop one file at a time.', 'file');
    return;
  }
  const kind = CODE_FILE.test(file.name) ? 'code' : 'numbers';
  const before = readForm();
  // Settings that were typed for a file stay. Those of something else would mislead.
  const settings = before.kind === kind && isBlank(before) ? before.settings : {};
  if (kind === 'code') receive({ kind, settings, code: await file.text() });
  else receive({ kind, settings, numbers: file });
}

function showOpening(): void {
  const [{ subject, lesson }] = EXAMPLES;
  fillForm(subject);
  introduce(subject, lesson);
  showPage(built.opening.page);
  offerMore(subject, built.opening.reports);
}

function followLink(): boolean {
  const subject = subjectOfFragment(location.hash);
  if (subject) receive(subject);
  return subject !== undefined;
}

setUpForm();
setUpReportView((report) => acceptDrops(report, receiveFiles));
acceptDrops(document, receiveFiles);

form.onsubmit = (event) => {
  event.preventDefault();
  const subject = readForm();
  if (isBlank(subject)) askForMain(subject.kind);
  else start(subject);
};

form.oninput = () => {
  clearTimeout(typing);
  typing = setTimeout(() => keepInAddress(readForm()), TYPING_PAUSE_MS);
};

element('to-form').onclick = () => {
  form.scrollIntoView();
  form.querySelector<HTMLElement>(':checked')?.focus();
};

for (const { title, lesson, subject } of EXAMPLES) {
  const button = document.createElement('button');
  button.textContent = title;
  button.onclick = () => {
    fillForm(subject);
    start(subject, lesson);
  };
  element('examples').append(button);
}

addEventListener('hashchange', followLink);
if (!followLink()) showOpening();
