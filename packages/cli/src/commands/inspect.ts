import { checkFiles } from '../clashes.js';
import { JUDGING_SEED, startGenerator } from '../generators/start.js';
import { parseSubject } from '../generators/subject.js';
import { type InspectOptions, inspectSubject } from '../inspection/inspection.js';
import { inspectionLines } from '../inspection/text.js';
import { heading, title, wrap } from '../terminal/layout.js';
import { print, printJson } from '../terminal/output.js';

export async function inspect(
  name: string,
  options: InspectOptions & { json?: boolean },
): Promise<void> {
  checkFiles(options);
  const subject = parseSubject(name);
  const inspection = await inspectSubject(
    subject,
    startGenerator(subject, options, JUDGING_SEED),
    options,
  );
  if (options.json) return printJson(inspection);
  const warnings = inspection.warnings.flatMap((warning) => wrap(warning, '  - '));
  print([
    ...title(subject.name),
    ...inspectionLines(inspection),
    ...(warnings.length > 0 ? [...heading('Warnings'), ...warnings] : []),
  ]);
}
