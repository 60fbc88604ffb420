/** What long work is busy with. */
export type Stage = 'proving' | 'testing';

/** An `AbortSignal`, as far as its type can be told without the DOM's or Node's declarations. */
interface Signal {
  readonly reason?: unknown;
  throwIfAborted(): void;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

/** How a caller follows and stops long work. */
export interface Control {
  /** Receives the share of the work that is done, which rises from 0 to 1. */
  onProgress?: (fraction: number, stage: Stage) => void;
  /** Stops the work, which then rejects with the signal's reason. */
  signal?: Signal;
}

/** Work gives way this often, so that timers, clicks and signals are heard. */
const BREATH_MS = 50;

/** One stage of long work: it reports progress, gives way, and throws once it is told to stop. */
export class Pace {
  readonly #control: Control;
  readonly #stage: Stage;
  readonly #from: number;
  readonly #to: number;
  #reached = 0;
  #lastBreath = Date.now();

  /** The stage takes the progress from `from` to `to`. */
  constructor(control: Control, stage: Stage, from = 0, to = 1) {
    this.#control = control;
    this.#stage = stage;
    this.#from = from;
    this.#to = to;
  }

  /** Takes the share of this stage that is done. */
  readonly update = (fraction: number): void => {
    this.#control.signal?.throwIfAborted();
    this.#reached = Math.max(this.#reached, Math.min(1, fraction));
    const overall = this.#from * (1 - this.#reached) + this.#to * this.#reached;
    this.#control.onProgress?.(overall, this.#stage);
    this.#control.signal?.throwIfAborted();
  };

  /** {@link update}, after giving way if that is due. */
  async breathe(fraction: number): Promise<void> {
    if (Date.now() - this.#lastBreath >= BREATH_MS) {
      await new Promise((resolve) => setTimeout(resolve));
      this.#lastBreath = Date.now();
    }
    this.update(fraction);
  }

  /** Waits for something that may never come, unless told to stop. */
  wait<Result>(pending: Result | Promise<Result>): Promise<Result> {
    const { signal } = this.#control;
    if (!signal) return Promise.resolve(pending);
    return new Promise((resolve, reject) => {
      const stop = () => reject(signal.reason);
      signal.addEventListener('abort', stop);
      Promise.resolve(pending)
        .then(resolve, reject)
        .finally(() => signal.removeEventListener('abort', stop));
    });
  }
}
