/**
 * What @prng/verdict, @prng/input and @prng/page need of this package beyond its API. It is not for other programs.
 * @module
 */
export { type Category, TEST_TRAITS, type TestTraits } from './batteries.js';
export { Followers } from './following/followers.js';
export {
  cycleRule,
  generatorRule,
  laggedRule,
  laggedXorRule,
  relationRule,
} from './following/rules.js';
export { generatorOfRandom } from './input/random-object.js';
export { mentionOf, respelt } from './option-mentions.js';
export { checkOptions } from './run/options.js';
export { alphabetOf, areHexadecimal, isBase64, isErrorValue, recurIn } from './values/tokens.js';
export { isUuid, uuidReading } from './values/uuids.js';
export { asValue, storedBitsOf } from './values/values.js';
