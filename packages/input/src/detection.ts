/**
 * The names of the formats, and the detection of a text's encoding. Importing it loads no reader.
 * @module
 */
export { encodingOf } from './bytes/encoding.js';
export { INPUT_FORMATS } from './format-names.js';
