// Stored format, version 1: "#" is doubled, and a UTF-16 unit that XML 1.0 cannot hold is "#N;" in decimal.
// Markup is left alone, so xml-text or a DOM must follow. Every later release has to read this output.
import { matchAt } from '../text/matching';
import { utf16Units } from '../unicode/code-points';
import { XML_ILLEGAL } from '../unicode/xml-characters';
import { type Format, malformed, NON_ASCII } from './parts/format';
import { tableEncoder } from './parts/table';

const ESCAPE = /#(?:#|(\d+);)/y;

export const xmlLossless: Format = {
  id: 'xml-lossless',
  label: 'XML lossless',
  target: 'any string that has to pass through XML 1.0; apply XML text after it',
  evidence: /(?<!&)#\d{1,5};/g,
  writing: ({ ascii }) => ({
    encoder: tableEncoder({
      fixed: { '#': '##' },
      coded: `${XML_ILLEGAL['1.0']}\\p{Cs}${ascii ? NON_ASCII : ''}`,
      code: (value) =>
        utf16Units(value)
          .map((unit) => `#${unit};`)
          .join(''),
    }),
  }),
  reading: () => ({
    lead: '#',
    read(text, at) {
      const match = matchAt(ESCAPE, text, at);
      if (!match) return malformed(at + 1, 'must be followed by "#", or by a number and ";"');
      const end = at + match[0].length;
      const unit = Number(match[1] ?? 0x23);
      return unit > 0xffff
        ? malformed(end, 'is not a UTF-16 unit')
        : { end, value: String.fromCharCode(unit) };
    },
  }),
};
