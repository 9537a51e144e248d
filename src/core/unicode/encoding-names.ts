// The names of encodings. An id is VS Code's; a name is what an XML declaration says.

const ALIASES: Record<string, string> = {
  ascii: 'ascii',
  usascii: 'ascii',
  latin1: 'iso88591',
  l1: 'iso88591',
  latin2: 'iso88592',
  latin9: 'iso885915',
  sjis: 'shiftjis',
  windows31j: 'shiftjis',
  cp932: 'shiftjis',
  ksc56011987: 'euckr',
  cp949: 'euckr',
  big5: 'cp950',
  tis620: 'windows874',
  macintosh: 'macroman',
};

const KNOWN =
  /^(?:utf8|utf16(?:le|be)?|iso8859\d\d?|windows(?:125\d|874)|cp(?:437|85[02]|86[56]|950)|koi8[ru]|shiftjis|euc(?:jp|kr)|gb(?:k|2312|18030)|big5hkscs)$/;

/** The id for a name, or "ascii" or "utf16", which VS Code lacks; undefined for a name that is not known. */
export function encodingId(name: string): string | undefined {
  const bare = name
    .toLowerCase()
    .replace(/[^a-z0-9]/g, '')
    .replace(/^cp(?=125)/, 'windows')
    .replace(/^ibm/, 'cp');
  return Object.hasOwn(ALIASES, bare) ? ALIASES[bare] : KNOWN.test(bare) ? bare : undefined;
}

const NAMES: Record<string, string> = {
  utf8: 'UTF-8',
  utf8bom: 'UTF-8',
  utf16le: 'UTF-16',
  utf16be: 'UTF-16',
  shiftjis: 'Shift_JIS',
  cp950: 'Big5',
  big5hkscs: 'Big5-HKSCS',
  macroman: 'macintosh',
};

/** The name to declare for an id. */
export const encodingName = (id: string): string =>
  NAMES[id] ??
  id
    .toUpperCase()
    .replace(/^ISO8859/, 'ISO-8859-')
    .replace(/^WINDOWS/, 'windows-')
    .replace(/^(EUC|KOI8)/, '$1-');

export const isUnicodeEncoding = (id: string): boolean => id.startsWith('utf');

/** Encodings in one family give the same bytes for all that both can hold. */
export const familyOf = (id: string): string => /^(?:utf8|utf16|gb)/.exec(id)?.[0] ?? id;
