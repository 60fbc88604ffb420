import { parseInteger } from '@prng/verdict/text';
import { Command, type Option } from 'commander';
import { version } from '../package.json';
import * as options from './arguments/options.js';
import { running, SEARCHES, tracing } from './arguments/search-options.js';
import { expectations } from './expectations.js';
import { tell, write } from './terminal/output.js';

const { choice, count, option } = options;

const EXAMPLES = {
  report: [
    'report xoshiro256pp',
    'report ./rng.mjs',
    'report mt19937 tt800 t800 --html tempering.html',
    'report --input dice.txt --range 1:6',
    'report ./shuffle.ts --expect shuffle',
  ],
  list: ['list', 'list --modulus 2^32'],
  generate: [
    'generate mt19937 --seed 42 -n 5',
    'generate xoshiro256pp --format raw -n 1e6 > words.bin',
  ],
  inspect: [
    'inspect lcg:a=16807,m=2^31-1',
    'inspect --input numbers.txt',
    'inspect --input dice.txt --seeds 0:2^24',
    'inspect tgfsr:w=32,n=25,m=7,a=0x8ebfd028',
  ],
  test: ['test mt19937 --battery small', 'test --input data.csv --column value'],
  poly: ['poly x^17+x^3+1', 'poly --lags 521,32', 'poly --from-bits 10111001011100'],
  search: ['search multiplier --modulus 2^32 --mixed', 'search tgfsr -w 32 -n 25 --temper'],
  merge: ['merge shard-*.json'],
};

const GENERATOR_HELP = `
A generator is a name or a description from "prng list", Math.random, or a file
of yours in JavaScript or TypeScript. The file is run as code, so name only one
that you trust. It may export a function, a class or an object, and the output
shows how that was called. FILE#export.method says outright what to call.`;

/** The examples stand in two columns. */
function expectHelp(): string {
  const examples = [...expectations, 'same-as:FILE'];
  const width = 2 + Math.max(...examples.map(({ length }) => length));
  const cells = examples.map((text, i) => (i % 2 === 0 ? `\n  ${text.padEnd(width)}` : text));
  return `\n--expect takes one of these, with your own parameters:${cells.join('').trimEnd()}`;
}

const examplesHelp = (examples: string[]) =>
  `\n${examples.length > 1 ? 'Examples' : 'Example'}:\n${examples.map((example) => `  prng ${example}`).join('\n')}`;

function addCommand(
  parent: Command,
  usage: string,
  summary: string,
  examples: string[],
  list: Option[] = [],
): Command {
  const command = parent.command(usage).description(summary);
  if (list.some(({ long }) => long === '--seeding')) command.addHelpText('after', GENERATOR_HELP);
  if (list.some(({ long }) => long === '--expect')) command.addHelpText('after', expectHelp);
  command.addHelpText('after', examplesHelp(examples));
  for (const item of list) command.addOption(item);
  return command;
}

function addSearches(program: Command): void {
  const parent = addCommand(program, 'search', 'find new parameters', EXAMPLES.search);
  const load = () => import('./commands/search.js');
  for (const kind of Object.keys(SEARCHES) as (keyof typeof SEARCHES)[]) {
    const { summary, example, options: own } = SEARCHES[kind];
    addCommand(
      parent,
      kind,
      summary,
      [`search ${kind} ${example}`],
      [...own(), ...running()],
    ).action(async (given) => (await load()).search(kind, given));
  }
  addCommand(
    parent,
    'tempering <generator>',
    'tempering for a twisted GFSR generator',
    ['search tempering t800'],
    [options.factors(), ...running()],
  ).action(async (name, given) => (await load()).searchTempering(name, given));
}

/** The command line. Each command's code is loaded only when it runs. */
export function createProgram(): Command {
  const program = new Command('prng')
    .description('Generate pseudorandom numbers, and show how good a generator is.')
    .version(version)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => void write(text),
      outputError: (text) => text.trimEnd().split('\n').forEach(tell),
    })
    .addHelpText('after', GENERATOR_HELP)
    .addHelpText('after', examplesHelp(Object.values(EXAMPLES).map(([first]) => first)))
    .addHelpText(
      'after',
      '\nExit status: 0 done, 1 a test rejected the numbers, 2 bad usage or input.',
    );
  const add = (usage: string, summary: string, list: Option[]) =>
    addCommand(
      program,
      usage,
      summary,
      EXAMPLES[usage.split(' ')[0] as keyof typeof EXAMPLES],
      list,
    );

  add('report [generators...]', 'proofs and tests, with a plain verdict', [
    options.html('also write a page with pictures'),
    ...options.starting('1'),
    ...options.inspecting(),
    ...options.selecting(),
    ...options.reading(),
    options.threads(),
    options.json(),
  ]).action(async (names, given) => (await import('./commands/report.js')).report(names, given));

  add('list', 'the named generators', [
    option('--modulus <m>', "the papers' multipliers for this modulus", parseInteger),
    options.json(),
  ]).action(async (given) => (await import('./commands/list.js')).list(given));

  add('generate <generator>', 'print numbers', [
    option('-n, --count <n>', 'how many (default: 10; raw: endless)', count(0)),
    choice('--format <format>', 'dec by default', [
      'dec',
      'hex',
      'float',
      'fraction',
      'bits',
      'raw',
      'dieharder',
    ]),
    option('--skip <n>', 'first jump over so many native outputs', parseInteger),
    ...options.starting('a new one, which is printed'),
    option('--save-state <file>', 'save the state afterwards'),
  ]).action(async (name, given) =>
    (await import('./commands/generate.js')).generate(name, { format: 'dec', ...given }),
  );

  add('inspect [generator]', "what theory proves, and a log's generator and seed", [
    ...options.inspecting(),
    ...options.starting('1'),
    ...options.reading(),
    ...tracing(),
    options.strict(),
    options.json(),
  ]).action(async (name, given) => (await import('./commands/inspect.js')).inspect(name, given));

  add('test [generators...]', 'statistical tests', [
    ...options.selecting(),
    ...options.starting('1'),
    ...options.reading(),
    options.threads(),
    options.json(),
  ]).action(async (names, given) => (await import('./commands/test.js')).test(names, given));

  add('poly <polynomial...>', 'a polynomial over GF(2), or an LFSR', [
    option('--taps', 'the list gives exponents, without the 0').conflicts('lags'),
    option('--lags', 'the list gives the lags of a[t] = a[t-i] xor a[t-j]'),
    option('--implicit-one', 'the number leaves out the constant term'),
    option('--implicit-top <n>', 'the number leaves out the top term, x^n', count(1)),
    option(
      '--from-bits',
      'find the shortest recurrence of these bits or hexadecimal digits, or a file of them',
    ).conflicts(['taps', 'lags', 'implicitOne', 'implicitTop']),
    options.factors(),
    options.json(),
  ]).action(async (parts, given) => (await import('./commands/poly.js')).poly(parts, given));

  addSearches(program);

  add('merge <files...>', 'join the shards of a search', [
    options.html('plot a multiplier search'),
    options.json(),
  ]).action(async (paths, given) => (await import('./commands/merge.js')).merge(paths, given));
  return program;
}
