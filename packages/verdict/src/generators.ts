/**
 * Names, descriptions and starts of generators. Importing it loads no analysis and no test.
 * @module
 */

export type { Draws } from './code/draws.js';
export { type CodeOptions, startSource } from './code/start.js';
export { type CatalogueEntry, descriptionForms, listGenerators } from './generators/families.js';
export type { Factory } from './generators/family.js';
export { type NamedGenerator, parseGenerator } from './generators/parse.js';
export { fractionDrawer, type StartOptions, startGenerator } from './generators/start.js';
