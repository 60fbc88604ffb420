import { cpp, glibc } from './c.js';
import { dotnet } from './dotnet.js';
import { java } from './java.js';
import { lua } from './lua.js';
import { legacyNumpy, numpy } from './numpy.js';
import { php } from './php.js';
import type { Platform } from './platform.js';
import { python } from './python.js';
import { r } from './r.js';
import { mulberry, SFC } from './snippets.js';

/**
 * Where the usual calls of two give the same values, the earlier is named.
 * @internal
 */
export const PLATFORMS: readonly Platform[] = [
  python,
  cpp,
  legacyNumpy,
  numpy,
  java,
  r,
  dotnet,
  lua,
  php,
  glibc,
  mulberry,
  ...SFC,
];
