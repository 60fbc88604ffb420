// Code is often pasted with the Markdown around it.

const FENCE = /^\s*(?:`{3,}|~{3,})\s*([\w+#-]*)[^`]*$/;
const OF_SCRIPTS = /^([cm]?[jt]sx?|javascript|typescript|node)?$/i;

const endsInComment = (text: string) => text.lastIndexOf('/*') > text.lastIndexOf('*/');

/** The code in the fences, if there are any. All else becomes blank lines, so that each line keeps its number. */
export function withoutMarkdown(text: string): string {
  const lines = text.split('\n');
  const first = lines.findIndex((line) => FENCE.test(line));
  // A fence in a comment holds an example, and not the code that is meant.
  if (first < 0 || endsInComment(lines.slice(0, first).join('\n'))) return text;
  // A selection often begins within the block, and takes only its closing fence along.
  const isLone = !lines.slice(first + 1).some((line) => FENCE.test(line));
  const onlyCloses = isLone && lines.slice(first + 1).every((line) => line.trim() === '');

  let language = onlyCloses ? '' : undefined;
  const kept = lines.map((line) => {
    const fence = FENCE.exec(line);
    if (fence) language = language === undefined ? fence[1] : undefined;
    return !fence && language !== undefined && OF_SCRIPTS.test(language) ? line : '';
  });
  return kept.join('\n');
}
