// The choice among an object's methods, or a module's exports.
import { generatorOfRandom } from '@prng/tests/internal';
import { type Expression, isModule, memberOf, seededBy } from './expression.js';
import { isNamedFor } from './meaning.js';
import {
  isCode,
  isSeeder,
  isUpkeep,
  type Member,
  membersOf,
  needsArguments,
  usualAmong,
} from './members.js';
import {
  DEEPEST,
  getterReading,
  heedsSeed,
  type Inquiry,
  type Reading,
  varies,
} from './reading.js';
import { Ambiguity, attempt, firstThatWorks, likeliest, Refusal } from './refusals.js';
import { isSetting, passingsFor } from './seeds.js';
import { requiredOf } from './signature.js';

function memberReading(holder: Expression, { key, isGetter }: Member, inquiry: Inquiry): Reading {
  const code = memberOf(holder, key);
  if (!isGetter) return inquiry.follow(code, inquiry);
  const reading = attempt(() => getterReading(code, inquiry));
  if (reading instanceof Refusal) {
    if (isCode(reading.value) && code.path.length <= DEEPEST) return inquiry.follow(code, inquiry);
    throw reading;
  }
  if (varies(reading)) return reading;
  throw new Refusal(`in ${inquiry.name}, ${code.text(inquiry.seed)} never changes`);
}

/** The readings that none of the others is likelier than. */
function likeliestOf(readings: Reading[], areExports: boolean): Reading[] {
  const preferences = [
    varies,
    ({ isIndexed }: Reading) => !isIndexed,
    ({ code }: Reading) => areExports || readings.every((other) => code.depth <= other.code.depth),
  ];
  return preferences.reduce(
    (kept, isPreferred) => (kept.some(isPreferred) ? kept.filter(isPreferred) : kept),
    readings,
  );
}

/** The ways to try, in groups of equally likely ones. A group counts only if none before it works. */
function groupsOf(code: Expression, holder: object, members: Member[], inquiry: Inquiry) {
  const way = (member: Member) => () => memberReading(code, member, inquiry);
  const usualWay = (usual: Member[]) => () => firstThatWorks(usual.map(way));
  const isWorthTrying = (member: Member) => {
    const { signature, isGetter } = member;
    if (isUpkeep(member)) return false;
    if (!signature) return isGetter || code.path.length === 0;
    const isForOthers = needsArguments(member) && requiredOf(signature.parameters).every(isSetting);
    return (signature.returnsValue || (signature.usesThis && isModule(holder))) && !isForOthers;
  };

  // A class's `random` is uniform, whatever else it can draw.
  const { meant } = inquiry;
  if (meant && meant.name !== 'uniform') {
    const named = members.filter((member) => !isUpkeep(member) && isNamedFor(meant, member.key));
    const usual = usualAmong(members, true);
    const others = members.filter((member) => !usual.includes(member) && isWorthTrying(member));
    const levels = isModule(holder)
      ? [0, 1].map((level) => others.filter((member) => member.level === level))
      : [others];
    return [
      named.map(way),
      ...levels.map((level) => level.map(way)),
      usual.length > 0 ? [usualWay(usual)] : [],
    ];
  }
  if (isModule(holder)) {
    // Exports with the usual names are views of one generator. The playground's helpers are inherited.
    return [0, 1].map((level) => {
      const exports = members.filter((member) => member.level === level);
      const usual = usualAmong(exports, false);
      const others = exports.filter((member) => !usual.includes(member) && isWorthTrying(member));
      return [...(usual.length > 0 ? [usualWay(usual)] : []), ...others.map(way)];
    });
  }
  if (!meant && generatorOfRandom(holder)) {
    return [members.filter(({ key }) => key === 'generator').map(way)];
  }
  const usual = usualAmong(members, /^new /.test(code.text(inquiry.seed)));
  if (usual.length > 0) return [[usualWay(usual)]];
  const others = members.filter(isWorthTrying);
  const plain = others.filter((member) => !needsArguments(member));
  return [plain.map(way), others.filter(needsArguments).map(way)];
}

function chosenReading(code: Expression, holder: object, inquiry: Inquiry): Reading {
  const areExports = isModule(holder);
  const members = membersOf(holder, areExports);
  const [wanted, ...rest] = inquiry.wanted;
  const named = members.find(({ key }) => key === wanted);
  if (named) return memberReading(code, named, { ...inquiry, wanted: rest });
  if (areExports && 'default' in holder) return inquiry.follow(memberOf(code, 'default'), inquiry);

  const place = areExports ? inquiry.name : `in ${inquiry.name}, ${code.text(inquiry.seed)}`;
  const names = members.flatMap(({ key }) => (typeof key === 'string' ? [key] : [])).join(', ');
  if (wanted !== undefined) {
    const others = names === '' ? '' : `; it has ${names}`;
    throw new Refusal(`${place} has no ${areExports ? 'export' : 'method'} "${wanted}"${others}`);
  }
  if (members.length === 1) return memberReading(code, members[0], inquiry);

  const refusals: Refusal[] = [];
  const groups = groupsOf(code, holder, members, inquiry);
  for (const group of groups) {
    const trials = group.map(attempt);
    const working = trials.filter((trial): trial is Reading => !(trial instanceof Refusal));
    refusals.push(...trials.filter((trial) => trial instanceof Refusal));
    // Code that is named for the distribution is meant, even if it cannot be called.
    if (working.length === 0 && group === groups[0] && inquiry.meant && refusals.length > 0) break;
    if (working.length === 0) continue;
    const readings = trials.length > 1 ? likeliestOf(working, areExports) : working;
    if (readings.length > 1) {
      const choices = readings.map(({ call, code }) => ({
        call: call(inquiry.seed),
        path: code.path,
      }));
      throw new Ambiguity(inquiry.name, choices);
    }
    // The other trials may have drawn from the same state, which would leave a gap in its stream.
    const [reading] = readings;
    return trials.length > 1 ? { ...reading, drawer: reading.start(inquiry.seed) } : reading;
  }
  if (refusals.length > 0) throw likeliest(refusals);
  const others = names === '' ? '' : `; it has ${names}`;
  const refusal = new Refusal(`${place} has no function that gives numbers by itself${others}`);
  throw Object.assign(refusal, { isMisfit: names === '' });
}

/** A method such as `srand` is called only for a seed of the user's, or if the code is dead without it. */
export function objectReading(code: Expression, holder: object, inquiry: Inquiry): Reading {
  const plainly = () => chosenReading(code, holder, inquiry);
  const seeder = code.passing ? undefined : membersOf(holder, isModule(holder)).find(isSeeder);
  if (!seeder?.signature) return plainly();
  const unseeded = inquiry.isSeedGiven ? undefined : attempt(plainly);
  if (unseeded && !(unseeded instanceof Refusal) && varies(unseeded)) return unseeded;
  for (const passing of passingsFor(seeder.signature.parameters)) {
    const seeded = seededBy(code, String(seeder.key), passing);
    const reading = attempt(() => chosenReading(seeded, holder, inquiry));
    if (!(reading instanceof Refusal) && heedsSeed(reading, inquiry.seed)) return reading;
  }
  if (unseeded instanceof Refusal) throw unseeded;
  return unseeded ?? plainly();
}
