import { isatty } from 'node:tty';
import { visible } from '@prng/verdict/text';
import { writeError } from './output.js';

const QUIET_MS = 400;
const CLEAR_LINE = '\r\x1b[K';

function duration(seconds: number): string {
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  if (seconds < 5400) return `${Math.round(seconds / 60)} min`;
  return seconds < 172_800
    ? `${Math.round(seconds / 3600)} h`
    : `${Math.round(seconds / 86_400)} days`;
}

/** One line on standard error, only on a terminal and only once the work has proved slow. */
export class Progress {
  /** What the work has shown so far, which the line ends with. */
  state = '';
  readonly #label: string;
  readonly #wanted = isatty(2);
  #startedAt = performance.now();
  #shownAt = this.#startedAt;
  #first: number;
  #last = 0;
  #visible = false;

  /** `first` is the share that was done before this run. */
  constructor(label: string, first = 0) {
    this.#label = label;
    this.#first = first;
  }

  /** Takes the share that is done. A fall starts a new stage. */
  readonly update = (fraction: number): void => {
    const now = performance.now();
    if (fraction < this.#last) [this.#startedAt, this.#first] = [now, fraction];
    this.#last = fraction;
    if (fraction <= this.#first) return;
    const left = (((now - this.#startedAt) / 1000) * (1 - fraction)) / (fraction - this.#first);
    const time = `${Math.floor(100 * fraction)}%, about ${duration(left)} left`;
    this.show(this.state ? `${time}; ${this.state}` : time);
  };

  show(text: string): void {
    if (!this.#wanted || performance.now() - this.#shownAt < QUIET_MS) return;
    this.#shownAt = performance.now();
    this.#visible = true;
    writeError(CLEAR_LINE + visible(`${this.#label}: ${text}`).slice(-79));
  }

  clear(): void {
    if (this.#visible) writeError(CLEAR_LINE);
    this.#visible = false;
  }
}

/** Runs `work` under a progress line, which is gone afterwards whatever happens. */
export async function withProgress<Result>(
  label: string,
  work: (progress: Progress) => Result | Promise<Result>,
  first = 0,
): Promise<Result> {
  const progress = new Progress(label, first);
  try {
    return await work(progress);
  } finally {
    progress.clear();
  }
}
