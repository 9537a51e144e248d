import iconv from 'iconv-lite';

export const PAGES = ['windows-1252', 'windows-1251', 'windows-1250', 'macintosh', 'cp437'];

function shownAs(page, byte) {
  if (page === 'macintosh') return new TextDecoder(page).decode(Uint8Array.of(byte));
  return iconv.decode(Buffer.of(byte), page).replace('\uFFFD', String.fromCharCode(byte));
}

const tables = {};

/** The bytes of the text, read in a code page. An unassigned byte gives a C1 control, as in Windows and browsers. */
export function garble(text, page = 'windows-1252', encoding = 'utf8') {
  const table = (tables[page] ??= Array.from({ length: 256 }, (_, byte) => shownAs(page, byte)));
  return Array.from(iconv.encode(text, encoding), (byte) => table[byte]).join('');
}
