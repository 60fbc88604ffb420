// The ways to draw from a function: it gives numbers, makes something that does, or takes an index.
import { type Expression, madeBy } from './expression.js';
import { isList } from './meaning.js';
import { isCode } from './members.js';
import { objectReading } from './objects.js';
import {
  DEEPEST,
  directReading,
  firstValuesOf,
  givesPromises,
  heedsSeed,
  type Inquiry,
  indexReading,
  type Reading,
  varies,
} from './reading.js';
import { attempt, firstThatWorks, likeliest, Refusal } from './refusals.js';
import { isSetting, type Passing, passingsFor, SEED_NAME, unfilled } from './seeds.js';
import { evidentShuffle, shuffleReading } from './shuffles.js';
import { type Callable, type Parameter, requiredOf, signatureOf } from './signature.js';
import { stepReading } from './steps.js';

function needs(code: Expression, inquiry: Inquiry, parameters: Parameter[]): Refusal {
  const names = parameters.map(({ name }) => name).filter(Boolean);
  const what = parameters.length > 1 ? 'arguments' : 'an argument';
  return new Refusal(
    `in ${inquiry.name}, ${code.text(inquiry.seed)} needs ${what}${names.length > 0 ? ` (${names.join(', ')})` : ''} that only you can choose: wrap it in a function that makes the call`,
  );
}

/**
 * Passes the seed in each way until the code heeds it. If it never does, the code is run without
 * one where it can be. Code that is already seeded gets no second seed.
 */
function seededReading(
  code: Expression,
  parameters: Parameter[],
  inquiry: Inquiry,
  readingWith: (passing?: Passing) => Reading,
): Reading {
  const trials: (Reading | Refusal)[] = [];
  for (const passing of code.passing ? [] : passingsFor(parameters)) {
    const trial = attempt(() => readingWith(passing));
    if (!(trial instanceof Refusal) && heedsSeed(trial, inquiry.seed)) return trial;
    trials.push(trial);
  }
  const refusals = trials.filter((trial) => trial instanceof Refusal);
  const missing = code.passing ? requiredOf(parameters) : unfilled(parameters);
  if (missing.length > 0) throw needs(code, inquiry, missing);
  if (requiredOf(parameters).length === 0) return readingWith();
  // A later way that runs without heeding the seed has only passed over the fault of the first.
  if (trials[0] instanceof Refusal) throw likeliest(refusals);
  return trials[0];
}

export function madeReading(
  code: Expression,
  value: Callable,
  inquiry: Inquiry,
  isNew: boolean,
): Reading {
  return seededReading(code, signatureOf(value).parameters, inquiry, (passing) => {
    const reading = inquiry.follow(madeBy(code, isNew, passing), inquiry);
    const maker = isNew
      ? 'a class that makes'
      : `a function ${passing ? 'of a seed ' : ''}that returns`;
    return { ...reading, taken: `${maker} ${reading.taken}` };
  });
}

const STATE_NAME = /^(state|prev(ious)?)$/i;

/** A function that keeps no state of its own. Throws if the same arguments give other values. */
function pureReading(
  code: Expression,
  parameters: Parameter[],
  inquiry: Inquiry,
  givesPair = false,
): Reading {
  const pure = (reading: Reading) => {
    const again = firstValuesOf(reading.start(inquiry.seed));
    // A method of a fresh object starts alike even if it draws, so one object is asked twice.
    if (firstValuesOf(reading.drawer).join() === again.join()) return reading;
    throw needs(code, inquiry, parameters.slice(0, 1));
  };
  if (
    parameters.length === 1 &&
    (givesPair || STATE_NAME.test(parameters[0].name)) &&
    !code.passing
  ) {
    return seededReading(code, parameters, inquiry, (passing) =>
      pure(stepReading(code, inquiry, passing as Passing, givesPair)),
    );
  }
  const unseedlike = requiredOf(parameters).find(({ name }) => !SEED_NAME.test(name));
  const index = unseedlike ?? parameters[0];
  if (isSetting(index)) throw needs(code, inquiry, requiredOf(parameters));
  const place = parameters.indexOf(index);
  const others = parameters.filter((parameter) => parameter !== index);
  const seeds = others.some(({ name }) => SEED_NAME.test(name)) ? others : requiredOf(others);
  const holder = code.member?.holder.evaluate(inquiry.seed);
  const onOneObject: Expression = {
    ...code,
    member: code.member && {
      ...code.member,
      holder: { ...code.member.holder, evaluate: () => holder },
    },
  };
  return seededReading(code, seeds, inquiry, (passing) =>
    firstThatWorks(
      [Number, BigInt].map((type) => () => {
        pure(indexReading(onOneObject, inquiry, { place, type, passing }));
        return indexReading(code, inquiry, { place, type, passing });
      }),
    ),
  );
}

/** A function of a seed may return a shuffle too, and is not handed the items. */
function handedShuffle(code: Expression, [first]: Parameter[], inquiry: Inquiry): Reading {
  if (!SEED_NAME.test(first.name)) return shuffleReading(code, inquiry, true);
  throw Object.assign(needs(code, inquiry, [first]), { isMisfit: true });
}

function isNextOfIterator({ member }: Expression, { seed }: Inquiry): boolean {
  const holder = member?.key === 'next' ? Object(member.holder.evaluate(seed)) : {};
  return /Generator|Iterator/.test(String(holder[Symbol.toStringTag]));
}

export function functionReading(code: Expression, value: Callable, inquiry: Inquiry): Reading {
  const { parameters, isConstructor, usesThis } = signatureOf(value);
  const [wanted] = inquiry.wanted;
  const ofStatics = () => objectReading(code, value, inquiry);
  const made = (isNew: boolean) => () => madeReading(code, value, inquiry, isNew);
  const isStatic = wanted !== undefined && wanted in value && !(wanted in Object(value.prototype));
  if (isStatic || (wanted === undefined && 'nextUint32' in value)) return ofStatics();
  if (isConstructor) return firstThatWorks([made(true), ofStatics]);
  if (wanted !== undefined) return firstThatWorks([made(false), made(true)]);

  const direct = attempt(() => directReading(code, inquiry));
  if (!(direct instanceof Refusal) && (parameters.length === 0 || varies(direct))) return direct;
  // Promises cannot be compared, so no trial shows whether an argument is a seed or an index.
  if (direct instanceof Refusal && direct.value instanceof Promise) throw direct;
  if (!(direct instanceof Refusal) && givesPromises(direct) && !isNextOfIterator(code, inquiry)) {
    if (requiredOf(parameters).length > 0) throw needs(code, inquiry, requiredOf(parameters));
    return direct;
  }
  const takesItems = requiredOf(parameters).length === 1;
  const mayShuffle =
    !inquiry.meant && (takesItems || (direct instanceof Refusal && isList(direct.value)));
  const shuffle = mayShuffle && evidentShuffle(code, inquiry, takesItems);
  if (shuffle) return shuffle;

  const givesCode = direct instanceof Refusal && isCode(direct.value);
  const mayMake = code.depth < DEEPEST && (givesCode || parameters.length > 0);
  const asItIs = () => {
    if (direct instanceof Refusal) throw direct;
    return direct;
  };
  // An iterator's `next` has a parameter, which is no seed and no index.
  if (isNextOfIterator(code, inquiry)) return asItIs();
  return firstThatWorks([
    ...(takesItems && inquiry.meant?.name === 'shuffle'
      ? [() => handedShuffle(code, parameters, inquiry)]
      : []),
    ...(usesThis && !givesCode && !code.member?.holder.text(inquiry.seed) ? [made(true)] : []),
    ...(mayMake ? [made(false)] : []),
    ...(parameters.length > 0 && !givesCode ? [() => pureReading(code, parameters, inquiry)] : []),
    ...(requiredOf(parameters).length === 1
      ? [() => pureReading(code, requiredOf(parameters), inquiry, true)]
      : []),
    ...(Object.keys(value).length > 0 ? [ofStatics] : []),
    ...(requiredOf(parameters).length === 0 || givesCode ? [asItIs] : []),
  ]);
}
