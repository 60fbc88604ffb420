// The calls of each platform that could have made a log, and the candidates that they give with a seed.
import { Outputs, type Platform } from '@prng/platforms/internal';
import type { Candidate } from './candidate.js';
import type { Log } from './log.js';
import { type Ends, rangesOf } from './ranges.js';

export interface Call {
  platform: Platform;
  text: string;
  /** Whether it is the platform's own way to get such values. */
  isUsual: boolean;
  /** How many values it can give. */
  levels: number;
  draw(outputs: Outputs): number;
}

function callsOfPlatform(platform: Platform, log: Log, ranges: Ends[]): Call[] {
  if (log.printing) {
    return platform.floats.map(({ text, bits, draw }, i) => ({
      isUsual: i === 0,
      platform,
      text,
      levels: 2 ** bits,
      draw,
    }));
  }
  const wholes = platform.wholes
    .filter(({ min, max }) => log.least >= min && log.greatest <= max)
    .map(({ text, min, max, draw }) => ({
      platform,
      text,
      isUsual: true,
      levels: max - min + 1,
      draw,
    }));
  const bounded = ranges.flatMap(([min, max]) =>
    platform.bounded.map(({ text, draw }, i) => {
      const levels = max - min + 1;
      const shifted = (outputs: Outputs) => min + draw(outputs, levels);
      return { platform, text: text(min, max), isUsual: i === 0, levels, draw: shifted };
    }),
  );
  return [...wholes, ...bounded];
}

/** The usual ones come first, and so are named where two give the same values. */
export function callsOf(platforms: readonly Platform[], log: Log): Call[] {
  const ranges = log.printing ? [] : rangesOf(log);
  const calls = platforms.flatMap((platform) => callsOfPlatform(platform, log, ranges));
  return calls.sort((a, b) => Number(b.isUsual) - Number(a.isUsual));
}

export function candidateOfSeed(call: Call, found: number, logExpected: number): Candidate {
  const { platform, text, levels, draw } = call;
  const { seeding } = platform;
  const seed = seeding.usualSeed?.(found) ?? found;
  return {
    generator: seeding.generator,
    platform,
    seed: BigInt(seed),
    call: text,
    levels,
    logExpected,
    start: () => seeding.start(seed),
    replay() {
      const outputs = new Outputs(seeding).start(seed);
      return () => draw(outputs);
    },
    program: (count) => platform.program(seed, text, count),
  };
}

/** Those of the calls that give the log from this seed. */
export function callsThatFit(calls: Call[], log: Log, seed: number): Call[] {
  return calls.filter(({ platform: { seeding }, draw }) => {
    const takesSeed = seed <= (seeding.greatestSeed ?? Infinity);
    return takesSeed && log.fit(draw, new Outputs(seeding).start(seed)) !== 0;
  });
}
