// Code that we cannot run can still be judged, by what it writes to a pipe.

const IN_C = 'fwrite(&word, 4, 1, stdout)';

/** By the ending of the file: how a program writes one word, and how it is run. */
const LANGUAGES: Record<string, { writes: string; runs(path: string): string } | undefined> = {
  c: { writes: IN_C, runs: (path) => `cc -O2 ${path} -o words && ./words` },
  cpp: { writes: IN_C, runs: (path) => `c++ -O2 ${path} -o words && ./words` },
  rs: {
    writes: 'out.write_all(&word.to_le_bytes())',
    runs: (path) => `rustc -O ${path} -o words && ./words`,
  },
  py: {
    writes: 'sys.stdout.buffer.write(word.to_bytes(4, "little"))',
    runs: (path) => `python3 ${path}`,
  },
  wasm: {
    writes: 'process.stdout.write(bytes) in a script words.mjs that loads it',
    runs: () => 'node words.mjs',
  },
};

export function refuseOtherLanguage(path: string): void {
  const ending = /\.([a-z]{1,4})$/.exec(path)?.[1];
  const language = LANGUAGES[ending ?? ''];
  if (!language) return;
  throw new RangeError(
    `only JavaScript and TypeScript are run, and not ${path}. Have it write raw 32-bit words for ever, as with ${language.writes}, and pipe them in: ${language.runs(path)} | prng ${process.argv[2]} --input - --input-format raw32le`,
  );
}
