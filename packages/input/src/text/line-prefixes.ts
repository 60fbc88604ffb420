import type { Text } from './lines.js';

/** No prefix is longer, so the rest of a long line need not be waited for. */
const LONGEST_PREFIX = 1024;

/** Is shown the start of each line in turn, with the match if there is one. It may throw. */
type Watcher = (start: string, match: RegExpExecArray | null, line: number) => void;

/** The same text, with what matches `prefix` taken from the start of each line. */
export function withoutPrefixes(text: Text, prefix: RegExp, watch?: Watcher): Text {
  let line = 0;
  const stripped = (start: string) => {
    const match = prefix.exec(start);
    watch?.(start, match, ++line);
    return start.slice(match?.[0].length);
  };

  async function* chunks() {
    let rest = '';
    let isMidLine = false;
    for await (const chunk of text.chunks) {
      const lines = (rest + chunk).split('\n');
      const continues: boolean = isMidLine && lines.length === 1;
      const isLong: boolean = continues || lines[lines.length - 1].length > LONGEST_PREFIX;
      rest = isLong ? '' : (lines.pop() as string);
      const ready = lines.map((start, i) => (i === 0 && isMidLine ? start : stripped(start)));
      if (ready.length > 0) yield ready.join('\n') + (isLong ? '' : '\n');
      isMidLine = isLong;
    }
    if (rest !== '') yield stripped(rest);
  }
  return { ...text, head: text.head.map((start) => start.replace(prefix, '')), chunks: chunks() };
}
