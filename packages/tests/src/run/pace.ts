/** An `AbortSignal`, as far as its type can be told without the DOM's or Node's declarations. */
interface Signal {
  readonly reason?: unknown;
  throwIfAborted(): void;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

/** How a caller follows and stops a run. */
export interface Control {
  /** Receives the share of the work that is done, which rises from 0 to 1. */
  onProgress?: (fraction: number) => void;
  /** Stops the work, which then rejects with the signal's reason. `deep` gives its verdict so far. */
  signal?: Signal;
  /** How the tests give way to other work, some 20 times a second. They rest until its promise settles. */
  giveWay?: () => Promise<unknown>;
}

/** Work gives way this often, so that timers, clicks and signals are heard. */
const BREATH_MS = 50;

const nextTask = () => new Promise((resolve) => setTimeout(resolve));

/** Lets long work give way, and tells it when the signal has come or the time is up. */
export class Pace {
  isOver = false;
  readonly #control: Control;
  readonly #seconds: number;
  readonly #timer: ReturnType<typeof setTimeout> | undefined;
  readonly #started = Date.now();
  #lastBreath = Date.now();
  #wake = () => {};

  constructor(control: Control, seconds = Infinity) {
    control.signal?.throwIfAborted();
    control.signal?.addEventListener('abort', this.#end);
    this.#control = control;
    this.#seconds = seconds;
    if (seconds < Infinity) this.#timer = setTimeout(this.#end, 1000 * seconds);
  }

  readonly #end = () => {
    this.isOver = true;
    this.#wake();
  };

  async giveWay(): Promise<void> {
    await (this.#control.giveWay ?? nextTask)();
    this.#lastBreath = Date.now();
  }

  /** Reports the share that is done, or else that of the time, after giving way if it is time to. */
  async breathe(fraction: number): Promise<void> {
    if (Date.now() - this.#lastBreath >= BREATH_MS) await this.giveWay();
    const ofTime = (Date.now() - this.#started) / 1000 / this.#seconds;
    this.#control.onProgress?.(Math.min(1, Math.max(fraction, ofTime)));
  }

  /** Waits for something that may never come. Gives `undefined` if the work is over first. */
  wait<Result>(pending: Result | Promise<Result>): Promise<Result | undefined> {
    return new Promise((resolve, reject) => {
      this.#wake = () => resolve(undefined);
      if (this.isOver) this.#wake();
      Promise.resolve(pending).then(resolve, reject);
    });
  }

  close(): void {
    clearTimeout(this.#timer);
    this.#control.signal?.removeEventListener('abort', this.#end);
  }
}
