// Files that would pass or fail as random bytes, though they hold something else.
import { latin1 } from './head.js';

const UNPACK = 'unpack it first';
const EXPORT = 'save the numbers as CSV';

/** The bytes that each begins with, or has at some place. */
const CONTAINERS: [signature: string, kind: string, at?: number][] = [
  ['\x1f\x8b\x08', `a gzip archive inside another: ${UNPACK}`],
  ['PK\x03\x04', `a zip archive, an .ods spreadsheet or NumPy's .npz: ${UNPACK}, or ${EXPORT}`],
  ['\xfd7zXZ\0', `an xz archive: ${UNPACK}`],
  ['\x28\xb5\x2f\xfd', `a zstd archive: ${UNPACK}`],
  ['1AY&SY', `a bzip2 archive: ${UNPACK}`, 4],
  ['7z\xbc\xaf\x27\x1c', `a 7z archive: ${UNPACK}`],
  ['Rar!\x1a\x07', `a RAR archive: ${UNPACK}`],
  ['\x04\x22\x4d\x18', `an lz4 archive: ${UNPACK}`],
  ['\x5d\0\0\x80\0', `an lzma archive: ${UNPACK}`],
  ['\x1f\x9d\x90', `an archive of Unix's compress: ${UNPACK}`],
  ['ustar', `a tar archive: ${UNPACK}`, 257],
  ['\xd0\xcf\x11\xe0', `an .xls or a locked spreadsheet: ${EXPORT}, or as .xlsx`],
  ['PAR1', `a Parquet file: ${EXPORT}`],
  ['ARROW1', `an Arrow file: ${EXPORT}`],
  ['\x89HDF', `an HDF5 file: ${EXPORT}`],
  ['SQLite format 3', `an SQLite database: ${EXPORT}`],
  ['MATLAB 5.0', `a MATLAB file: ${EXPORT}`],
  ['X\n\0\0\0', `an RDS file of R: ${EXPORT}`],
  ['RDX', `an RData file of R: ${EXPORT}`],
  ['\x80\x04\x95', `a Python pickle: ${EXPORT}`],
  ['\x80\x05\x95', `a Python pickle: ${EXPORT}`],
  ['%PDF-', `a PDF document: ${EXPORT}`],
  ['\x89PNG', 'a PNG image: give its pixels as raw bytes'],
  ['\xff\xd8\xff', 'a JPEG image: give its pixels as raw bytes'],
  ['GIF8', 'a GIF image: give its pixels as raw bytes'],
  ['RIFF', 'a WAV or other RIFF file: give its samples as raw words'],
  ['OggS', 'an Ogg file: give its samples as raw words'],
  ['fLaC', 'a FLAC file: give its samples as raw words'],
  ['\x7fELF', 'a program in the ELF format: run it, and pipe its output in'],
];

/** What the file is, and what to do about it, if it is a container. */
export function containerOf(head: Uint8Array): string | undefined {
  const start = latin1(head.subarray(0, 512));
  return CONTAINERS.find(([signature, , at]) => start.startsWith(signature, at))?.[1];
}
