// The code pages that text is misread in, as ways back from a character to its byte.
import { lazy } from '../../text/lazy';
import { codePage } from '../../unicode/code-pages';
import { DOS_PAGES } from '../../unicode/dos-pages.generated';

/** Those that the rule looks for, the commonest first. */
const WATCHED = {
  'windows-1252': 'Windows-1252',
  'windows-1250': 'Windows-1250',
  'windows-1251': 'Windows-1251',
  'windows-1257': 'Windows-1257',
  'iso-8859-2': 'ISO-8859-2',
  macintosh: 'Mac Roman',
  cp437: 'CP437',
};

export interface Page {
  readonly id: string;
  readonly title: string;
  /** Its bit in a set of pages. */
  readonly bit: number;
  /** Whether it has a no-break space at 0xA0 and bytes with no sign. Both get lost on the way. */
  readonly isLossy: boolean;
  /** What it shows for the bytes from 0x80 on, and those bytes by the units that show them. */
  readonly characters: readonly (string | undefined)[];
  readonly bytes: ReadonlyMap<number, number>;
}

/** The currency sign and the ohm sign, as older converters show two bytes of Mac Roman. */
const OLD_MAC_ROMAN = [
  [0xa4, 0xdb],
  [0x2126, 0xbd],
] as const;

export function pageOf([id, title]: [string, string], index: number): Page {
  const bytes = new Map<number, number>(id === 'macintosh' ? OLD_MAC_ROMAN : []);
  const table = codePage(id);
  const characters = Array.from({ length: 0x80 }, (_, at) => DOS_PAGES[id]?.[at] ?? table.textOf(0x80 + at));
  for (let byte = 0x80; byte <= 0xff; byte++) {
    const char = characters[byte - 0x80];
    if (char) bytes.set(char.charCodeAt(0), byte);
    // Latin-1, which has C1 controls here, is taken together with Windows-1252.
    if (byte < 0xa0 && id === 'windows-1252') bytes.set(byte, byte);
  }
  return { id, title, bit: 1 << index, isLossy: /^(?:windows|iso)/.test(id), characters, bytes };
}

export const watchedPages = lazy(() => Object.entries(WATCHED).map(pageOf));

export const isWestern = ({ id }: Page): boolean => id === 'windows-1252';

/** For each unit, the pages in which it is the first byte of a UTF-8 sequence, of one longer than two, or a later byte. */
export const roles = lazy(() => {
  const tableOf = (first: number, last: number): Uint8Array => {
    const table = new Uint8Array(0x10000);
    for (const { bit, bytes } of watchedPages())
      for (const [unit, byte] of bytes)
        if (byte >= first && byte <= last) table[unit] = (table[unit] as number) | bit;
    return table;
  };
  return { leads: tableOf(0xc2, 0xf4), longLeads: tableOf(0xe0, 0xf4), follows: tableOf(0x80, 0xbf) };
});
