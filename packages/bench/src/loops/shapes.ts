// The ways in which programs draw. Each makes a loop, which returns what it computed.

export interface Loop {
  items: number;
  run(): number;
}

export const WORDS = 100_000;

/** `fill` writes all of `target`. */
export function fills<Target extends ArrayLike<number>>(
  target: Target,
  fill: (target: Target) => unknown,
): Loop {
  return {
    items: target.length,
    run() {
      fill(target);
      return target[target.length - 1];
    },
  };
}

/** For peers without a bulk call. */
export function fillsByCalls(next: () => number): Loop {
  const buffer = new Uint32Array(WORDS);
  return {
    items: WORDS,
    run() {
      for (let i = 0; i < WORDS; i++) buffer[i] = next();
      return buffer[WORDS - 1];
    },
  };
}

export function integers(next: () => number): Loop {
  return {
    items: WORDS,
    run() {
      let sum = 0;
      for (let i = 0; i < WORDS; i++) sum ^= next();
      return sum;
    },
  };
}

export function floats(next: () => number): Loop {
  return {
    items: WORDS,
    run() {
      let sum = 0;
      for (let i = 0; i < WORDS; i++) sum += next();
      return sum;
    },
  };
}

/** Unlike a sum, this leaves no call waiting for the one before. */
export function storedFloats(next: () => number): Loop {
  return fills(new Float64Array(WORDS), (target) => {
    for (let i = 0; i < WORDS; i++) target[i] = next();
  });
}

/** One call site sees each of the generators for a long time. */
export function oneAfterAnother<Source>(sources: Source[], next: (source: Source) => number): Loop {
  return {
    items: WORDS * sources.length,
    run() {
      let sum = 0;
      for (const source of sources) for (let i = 0; i < WORDS; i++) sum ^= next(source);
      return sum;
    },
  };
}

const CROWD = 1000;

/** A run must outlast the longest block of words, or the best one would leave out the making of them. */
const ROUNDS = 4096;

/** A thousand generators give one word each in turn, as in a game with one for each entity. */
export function crowd<Source>(
  create: (seed: number) => Source,
  next: (source: Source) => number,
): Loop {
  const sources = Array.from({ length: CROWD }, (_, i) => create(i + 1));
  return {
    items: ROUNDS * CROWD,
    run() {
      let sum = 0;
      for (let round = 0; round < ROUNDS; round++) {
        for (let i = 0; i < CROWD; i++) sum ^= next(sources[i]);
      }
      return sum;
    },
  };
}

/** Each generator is made of a new seed, and gives so many words. It is kept, so it must really be made. */
export function newcomers<Source>(
  draws: number,
  create: (seed: number) => Source,
  next: (source: Source) => number,
): Loop {
  const kept = [create(1)];
  const count = Math.ceil(WORDS / draws);
  return {
    items: count * draws,
    run() {
      let sum = 0;
      for (let seed = 1; seed <= count; seed++) {
        const source = create(seed);
        kept[0] = source;
        for (let i = 0; i < draws; i++) sum ^= next(source);
      }
      return sum;
    },
  };
}

/** Lets a loop be written around something that is made once. */
export const on = <Source>(source: Source, make: (source: Source) => Loop) => make(source);
