/** A named generator. Listing them loads no library; a test holds each period against its proof. */
export interface CatalogueEntry {
  name: string;
  family: 'tgfsr' | 'gfsr' | 'lcg';
  /** The width of a native output. */
  bits: number;
  period: string;
  summary: string;
}

type Row = [name: string, bits: number, period: string, summary: string];

const ROWS: Record<CatalogueEntry['family'], Row[]> = {
  tgfsr: [
    ['mt19937', 32, '2^19937 - 1', 'Mersenne Twister, as in C++ and NumPy'],
    ['mt19937-64', 64, '2^19937 - 1', 'Mersenne Twister, 64 bits'],
    ['tt800', 32, '2^800 - 1', 'tempered twisted GFSR, 25 words'],
    ['tt800-1996', 32, '2^800 - 1', 'its 1996 revision, as in GSL'],
    ['tt775', 31, '2^775 - 1', 'tempered twisted GFSR, 25 words'],
    ['tt403', 31, '2^403 - 1', 'tempered twisted GFSR, 13 words'],
    ['tt400', 16, '2^400 - 1', 'tempered twisted GFSR, 25 words'],
    ['t1600', 64, '2^1600 - 1', 'untempered twisted GFSR; flawed'],
    ['t800', 32, '2^800 - 1', 'untempered twisted GFSR; flawed'],
    ['t775', 31, '2^775 - 1', 'untempered twisted GFSR; flawed'],
    ['t403', 31, '2^403 - 1', 'untempered twisted GFSR; flawed'],
    ['t400', 16, '2^400 - 1', 'untempered twisted GFSR; flawed'],
  ],
  gfsr: [
    ['gfsr4', 32, '2^9689 - 1', "Ziff's four-tap GFSR"],
    ['pf521', 32, '2^521 - 1', 'pentanomial GFSR'],
    ['pf89', 32, '2^89 - 1', 'pentanomial GFSR'],
    ['g607', 23, '2^607 - 1', "Tootill's Tausworthe trinomial; flawed"],
    ['f521', 32, '2^521 - 1', "Fushimi's trinomial GFSR; flawed"],
    ['l521', 32, '2^521 - 1', 'trinomial GFSR, Lewis-Payne start; flawed'],
    ['r250', 32, '2^250 - 1', "Kirkpatrick and Stoll's trinomial; flawed"],
    ['lewis-payne', 32, '2^98 - 1', 'the first GFSR, of 1973; flawed'],
  ],
  lcg: [
    ['pcg32', 32, '2^64', 'permuted congruential; not GF(2)-linear'],
    ['java', 32, '2^48', 'java.util.Random'],
    ['drand48', 48, '2^48', 'POSIX drand48'],
    ['minstd', 31, '2^31 - 2', '16807 x mod 2^31 - 1'],
    ['minstd-48271', 31, '2^31 - 2', '48271 x mod 2^31 - 1'],
    ['lm', 31, '2^31 - 2', "Kurita's 2100005341 x mod 2^31 - 1"],
    ['randu', 31, '2^29', '65539 x mod 2^31; notoriously flawed'],
  ],
};

export const CATALOGUE: CatalogueEntry[] = Object.entries(ROWS).flatMap(([family, rows]) =>
  rows.map(([name, bits, period, summary]) => ({
    name,
    family: family as CatalogueEntry['family'],
    bits,
    period,
    summary,
  })),
);

/** The forms of a description. */
export const DESCRIPTIONS = [
  'lcg:a=16807,m=2^31-1[,c=0]',
  'complement:a=1083,m=2^16',
  'gfsr:poly=x^521+x^489+1,w=32[,init=fushimi|bit-reversed|lewis-payne|...]',
  'tausworthe:poly=x^607+x^334+1,step=512,w=23',
  'tgfsr:w=32,n=25,m=7,a=0x8ebfd028[,s=7,b=0x2b5b2500,t=15,c=0xdb8b0000]',
];
