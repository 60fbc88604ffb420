// The ways in which programs draw. Each makes a loop, which returns what it computed.

export interface Loop {
  items: number;
  /** Comes before each run, and is not timed. */
  prepare?(): void;
  run(): number;
}

export const WORDS = 100_000;

/** The length of the arrays, or of the crowd, that this process is asked for. */
export const arrayLength = Number(process.env.ARRAY_LENGTH ?? WORDS);

/** Each run fills arrays that are new, and so lie where a user's would. Short ones come many to a run. */
export function fills<Target extends ArrayLike<number>>(
  Kind: new (length: number) => Target,
  fill: (target: Target) => unknown,
): Loop {
  const count = Math.ceil(WORDS / arrayLength);
  let targets: Target[] = [];
  return {
    items: count * arrayLength,
    prepare() {
      targets = Array.from({ length: count }, () => new Kind(arrayLength));
    },
    run() {
      for (const target of targets) fill(target);
      return targets[count - 1][arrayLength - 1];
    },
  };
}

/** For a call that makes its own array. */
export function arrays(make: (length: number) => ArrayLike<number | bigint>): Loop {
  return { items: arrayLength, run: () => Number(make(arrayLength)[arrayLength - 1]) };
}

/** For peers without a bulk call. */
export function fillsByCalls(next: () => number): Loop {
  return fills(Uint32Array, (target) => {
    for (let i = 0; i < target.length; i++) target[i] = next();
  });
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
  return fills(Float64Array, (target) => {
    for (let i = 0; i < target.length; i++) target[i] = next();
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

/** A run must outlast a block of words, or the best one would leave out the making of them. */
const DRAWS_IN_A_RUN = 4_000_000;

/** Generators give one word each in turn, as in a game with one for each entity. */
export function crowd<Source>(
  create: (seed: number) => Source,
  next: (source: Source) => number,
): Loop {
  const sources = Array.from({ length: arrayLength }, (_, i) => create(i + 1));
  const words = new Uint32Array(arrayLength);
  const hundredRounds = () => {
    for (let round = 0; round < 100; round++) {
      for (let i = 0; i < sources.length; i++) words[i] = next(sources[i]);
    }
  };
  return {
    items: DRAWS_IN_A_RUN,
    run() {
      for (let drawn = 0; drawn < DRAWS_IN_A_RUN; drawn += 100 * arrayLength) hundredRounds();
      return words[0];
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
