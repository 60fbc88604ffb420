// Joins the form, the examples, links, dropped files and the history to the judging.
import type { Subject } from '../messages.js';
import { built } from './built.js';
import { say } from './controls.js';
import { acceptDrops } from './dropping.js';
import { element } from './elements.js';
import { EXAMPLES, OPENING } from './examples.js';
import { askForMain, clearFaults, clearOffers, showFault } from './faults.js';
import {
  fillDrafts,
  fillForm,
  form,
  isBlank,
  readForm,
  settingsOf,
  setUpForm,
  withCode,
} from './form.js';
import { arrive, entryId, inNewEntry, saveEntry, saveEntrySoon } from './history.js';
import { subjectOfFragment } from './link.js';
import { setUpFrame } from './report-frame.js';
import { endSession, type Finished, finishedSession, judge, showFinished } from './session.js';

const CODE_FILE = /\.[cm]?[jt]s$/i;

/** What was on show in each entry of the history when the visitor left it. */
const leftBehind = new Map<string, Finished | undefined>();

const leaveEntry = () => leftBehind.set(entryId(), finishedSession());

/** Back returns to what the form held before. */
function overwriteForm(subject: Subject): void {
  leaveEntry();
  inNewEntry(() => fillForm(subject));
}

/** Takes what has come from outside the page. Code is only shown, since it may be someone else's. */
function receive(subject: Subject): void {
  if (subject.kind !== 'code' && !isBlank(subject)) {
    judge({ subject });
    return;
  }
  endSession();
  if (isBlank(subject)) return;
  say('This code has not been run. Read it, and press Judge to run it.');
  element('editor').scrollIntoView({ block: 'nearest' });
}

/** A dropped file is judged by the settings in the form, as a chosen one is. */
async function receiveFiles([file, another]: File[]): Promise<void> {
  if (!file || another) {
    showFault('numbers', { message: 'Drop one file at a time.', field: 'file' });
    return;
  }
  const subject: Subject = CODE_FILE.test(file.name)
    ? withCode(await file.text())
    : { kind: 'numbers', settings: settingsOf('numbers'), numbers: file };
  overwriteForm(subject);
  receive(subject);
}

/** For a first visit, a link, a reload, Back and Forward. */
function showEntry(): void {
  const { id, drafts } = arrive();
  const linked = subjectOfFragment(location.hash);
  if (drafts) fillDrafts(drafts);
  else fillForm(linked ?? OPENING.subject);
  const finished = leftBehind.get(id);
  if (finished) showFinished(finished);
  else if (linked) receive(readForm());
  else showFinished({ ...OPENING, drawn: built.opening });
  if (linked) saveEntry();
}

setUpForm(() => {
  clearOffers();
  saveEntrySoon();
});
element('kinds').onchange = clearFaults;
setUpFrame((report) => acceptDrops(report, receiveFiles));
acceptDrops(document, receiveFiles);

form.onsubmit = (event) => {
  event.preventDefault();
  const subject = readForm();
  saveEntry();
  if (isBlank(subject)) askForMain(subject.kind);
  else judge({ subject });
};

element('to-form').onclick = () => {
  form.scrollIntoView();
  form.querySelector<HTMLElement>(':checked')?.focus();
};

for (const example of EXAMPLES) {
  const button = document.createElement('button');
  button.textContent = example.title;
  button.onclick = () => {
    overwriteForm(example.subject);
    judge(example);
  };
  element('examples').append(button);
}

addEventListener('popstate', () => {
  leaveEntry();
  showEntry();
});
showEntry();
