import { isatty } from 'node:tty';
import {
  type CodeOptions,
  fractionDrawer,
  type NamedGenerator,
  startSource,
} from '@prng/verdict/generators';
import { visible } from '@prng/verdict/text';
import { checkFiles } from '../clashes.js';
import { writeAtomically } from '../files.js';
import { type Format, formatter, RAW_BATCH } from '../generating/formats.js';
import { skip } from '../generating/skipping.js';
import {
  loadGenerator,
  modulePaths,
  type StartFlags,
  startOptions,
  withMembersNamed,
} from '../sources/generators.js';
import { tell, write } from '../terminal/output.js';

interface GenerateFlags extends StartFlags {
  skip?: bigint;
  count?: number;
  format: Format;
  saveState?: string;
}

function started(source: object, name: string, options: CodeOptions) {
  try {
    return startSource(source, name, options);
  } catch (error) {
    throw withMembersNamed(error, name);
  }
}

export async function generate(text: string, flags: GenerateFlags): Promise<void> {
  const { format, saveState, count = format === 'raw' ? Number.POSITIVE_INFINITY : 10 } = flags;
  if (format === 'raw' && isatty(1)) {
    throw new RangeError('raw output is binary: send it to a file or a pipe');
  }
  if (saveState !== undefined && count === Number.POSITIVE_INFINITY) {
    throw new RangeError('--save-state needs -n: an endless stream has no last state');
  }
  checkFiles(flags, modulePaths([text]));
  const { source, member, name, own } = await loadGenerator(text);
  const { drawer, taken, call, seed } = started(source, name, { ...startOptions(flags), member });
  if (saveState !== undefined && !('toJSON' in drawer)) {
    throw new RangeError(`--save-state does not apply: the state of ${name} cannot be seen`);
  }
  for (const note of own
    ? [`${name} is taken as ${taken}${call ? `: ${call}` : ''}.`]
    : (source as NamedGenerator).notes)
    tell(note);
  skip(drawer, flags.skip ?? 0n);
  if (flags.seed === undefined && seed !== undefined) tell(`seed: ${seed}`);

  const fraction = fractionDrawer(source as NamedGenerator, name, flags.seeding);
  const next = formatter(drawer, format, name, fraction);
  const title = visible(`# generator ${name}  seed = ${seed ?? 'none'}`);
  let open = format !== 'dieharder' || write(`${title}\ntype: d\ncount: ${count}\nnumbit: 32\n`);
  for (let left = count; left > 0 && open; left -= RAW_BATCH) {
    const piece = next(Math.min(left, RAW_BATCH));
    if (piece.length === 0) break;
    open = write(piece);
  }
  if (saveState === undefined) return;
  if (open) writeAtomically(saveState, `${JSON.stringify(drawer)}\n`);
  else tell(`prng: the output was closed early, so ${saveState} is left as it was`);
}
