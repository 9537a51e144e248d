import { decodeHTMLStrict } from 'entities';

/** Unlike HTML, JSX takes the number of a reference for the code point, whatever it is. */
export const decodeJsx = (text) =>
  text.replace(/&(?:#x([\da-fA-F]+)|#(\d+)|\w+);/g, (reference, hex, decimal) =>
    hex || decimal ? String.fromCodePoint(Number(decimal ?? `0x${hex}`)) : decodeHTMLStrict(reference),
  );
