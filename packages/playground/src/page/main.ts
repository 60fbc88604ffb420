// Joins the form, the examples, links and dropped files to the judging.
import type { Subject } from '../messages.js';
import { element } from './elements.js';
import { EXAMPLES } from './examples.js';
import { fillForm, form, readForm, setUpForm, showError } from './form.js';
import { fragmentOf, subjectOfFragment } from './link.js';
import { setUpReportView } from './report-view.js';
import { judge } from './session.js';

function start(subject: Subject, lesson = ''): void {
  const address = new URL(location.href);
  address.hash = fragmentOf(subject);
  history.replaceState(null, '', address);
  const link = element<HTMLAnchorElement>('link');
  link.href = address.href;
  link.hidden = address.hash === '';
  element('lesson').textContent = lesson;
  judge(subject);
}

function fillAndStart(subject: Subject | undefined, lesson?: string): void {
  if (!subject) return;
  fillForm(subject);
  start(subject, lesson);
  // On a small screen the work would begin out of sight.
  element('status').scrollIntoView({ block: 'center' });
}

setUpForm();
setUpReportView();

form.onsubmit = (event) => {
  event.preventDefault();
  const subject = readForm();
  if (subject) start(subject);
};

for (const { title, lesson, subject } of EXAMPLES) {
  const button = document.createElement('button');
  button.textContent = title;
  button.onclick = () => fillAndStart(subject, lesson);
  element('examples').append(button);
}

const hasFiles = ({ dataTransfer }: DragEvent) => dataTransfer?.types.includes('Files');
addEventListener('dragover', (event) => {
  if (hasFiles(event)) event.preventDefault();
});
addEventListener('drop', (event) => {
  if (!hasFiles(event)) return;
  event.preventDefault();
  const [file, another] = event.dataTransfer?.files ?? [];
  if (file && !another) fillAndStart({ kind: 'file', file, settings: {} });
  else showError('file', 'Drop one file at a time.');
});

const followLink = () => fillAndStart(subjectOfFragment(location.hash));
addEventListener('hashchange', followLink);
followLink();
