// The frame that shows a report's page. Its folds stay open from one page to the next.
import { element } from './elements.js';
import { makeTurnable } from './turning.js';

/**
 * The report's own content security policy and this page's both forbid it any script. Its sandbox does
 * not as well, since some browsers would then withhold its events from this page's listeners.
 */
const frame = () => element<HTMLIFrameElement>('report');

/** The document on show, once it has loaded. */
let report: Document | undefined;
let openFolds: string[] = [];
let onShown: (report: Document) => void;
let endLoading = () => {};

/** Each fold by its title, and its place among those with that title. */
function foldsOf(page: Document): [key: string, fold: HTMLDetailsElement][] {
  const folds = [...page.querySelectorAll('details')];
  const titles = folds.map((fold) => fold.querySelector('summary')?.textContent);
  const placeOf = (i: number) => titles.slice(0, i).filter((title) => title === titles[i]).length;
  return folds.map((fold, i) => [`${titles[i]} ${placeOf(i)}`, fold]);
}

/** Keeps the frame as tall as the report, so that the page has one scroll bar. */
function fit(): void {
  const height = report?.documentElement.offsetHeight;
  if (height) frame().style.height = `${height + 1}px`;
}

function takeUp(loaded: Document): void {
  report = loaded;
  for (const [key, fold] of foldsOf(report)) fold.open = openFolds.includes(key);
  report.querySelectorAll<SVGSVGElement>('svg.cube').forEach(makeTurnable);
  report.addEventListener('toggle', fit, { capture: true });
  onShown(report);
  fit();
}

/** Settles once the page has loaded, or another has taken its place. */
export function showInFrame(page: string): Promise<void> {
  if (report) openFolds = foldsOf(report).flatMap(([key, fold]) => (fold.open ? key : []));
  report = undefined;
  endLoading();
  // To lead the same frame to another page would meddle with the browser's history.
  const next = frame().cloneNode() as HTMLIFrameElement;
  next.srcdoc = page;
  frame().replaceWith(next);
  element('result').hidden = false;
  return new Promise((resolve) => {
    endLoading = resolve;
    next.onload = () => {
      takeUp(next.contentDocument as Document);
      resolve();
    };
  });
}

export function clearFrame(): void {
  frame().onload = null;
  endLoading();
  report = undefined;
  openFolds = [];
  element('result').hidden = true;
}

/** Scrolls to the status line, unless that and the report's headline are in view. */
export function revealVerdict(): void {
  const headline = report?.querySelector('h3')?.getBoundingClientRect();
  const { top, bottom } = element('state').getBoundingClientRect();
  const end = headline ? frame().getBoundingClientRect().top + headline.bottom : bottom;
  if (top < 0 || end > innerHeight) element('state').scrollIntoView();
}

/** `listener` receives the document of each report. */
export function setUpFrame(listener: (report: Document) => void): void {
  onShown = listener;
  new ResizeObserver(() => requestAnimationFrame(fit)).observe(element('result'));
}
