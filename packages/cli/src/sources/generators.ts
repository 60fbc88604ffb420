// Turns a generator as the command line names it into what the library takes.
import { existsSync } from 'node:fs';
import { OptionError, type Seed } from '@prng/core';
import type { StartOptions } from '@prng/verdict/generators';
import { parseInteger } from '@prng/verdict/text';
import { readText } from '../files.js';
import { loadModule, moduleNamed } from './modules.js';
import { refuseOtherLanguage } from './other-languages.js';

/** The flags that say where a generator starts. */
export interface StartFlags {
  seed?: Seed;
  seeding?: string;
  state?: string;
  words?: string;
}

export interface GeneratorSource {
  source: object;
  /** The export and the method that the user named. */
  member?: string;
  name: string;
  /** Whether it is the user's own code. */
  own: boolean;
}

const MATH_RANDOM = /^\s*math\.random(\(\))?\s*$/i;

export const isOwnCode = (text: string): boolean =>
  MATH_RANDOM.test(text) || moduleNamed(text) !== undefined;

export async function loadGenerator(text: string): Promise<GeneratorSource> {
  if (MATH_RANDOM.test(text)) {
    return { source: Math.random, name: 'Math.random', own: true };
  }
  const file = moduleNamed(text);
  if (file)
    return { source: await loadModule(file.path), member: file.member, name: text, own: true };
  refuseOtherLanguage(text);
  if (/\.\w+$/.test(text) && existsSync(text)) {
    throw new RangeError(`${text} is not code: to judge the numbers in it, write --input ${text}`);
  }
  const { parseGenerator } = await import('../libraries/generators.js');
  const create = parseGenerator(text);
  return { source: create, name: create.spec, own: false };
}

/** The files that {@link loadGenerator} would run. */
export const modulePaths = (names: string[]): string[] =>
  names.flatMap((name) => moduleNamed(name)?.path ?? []);

function readWords(path: string): bigint[] {
  const words =
    readText(path)
      .replace(/#.*/g, '')
      .match(/[^\s,;[\]{}"]+/g) ?? [];
  return words.map((word, i) => parseInteger(word, `${path}: word ${i}`));
}

/** Reads the files that the flags name. */
export function startOptions({ seed, seeding, state, words }: StartFlags): StartOptions {
  return {
    seed,
    seeding,
    state: state === undefined ? undefined : readText(state),
    words: words === undefined ? undefined : readWords(words),
  };
}

/** Words the library's `member` as a part of the file's name, in the whole command that would say it. */
export function withMembersNamed(error: unknown, name: string): unknown {
  const path = moduleNamed(name)?.path;
  const { wording } = error as Partial<OptionError>;
  if (!wording || path === undefined) return error;
  const command = (member: unknown) => `prng ${process.argv[2]} ${path}#${member}`;
  return new OptionError((spell) =>
    wording((option, value) => (option === 'member' ? command(value) : spell(option, value))),
  );
}
