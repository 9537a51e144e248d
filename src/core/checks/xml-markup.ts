// The rules for XML's delimiters, as the lexer comes across them.
import { MAX_ENTITIES, type XmlListener } from '../syntax/xml';
import { LOSSLESS, PREFERRED, replacement } from './fixes';
import type { Scan } from './scan';
import { checkAmpersand } from './xml-references';

const LESS_THAN = {
  text: { message: '< opens a tag in XML. As text, it has to be written &lt;.', fix: LOSSLESS },
  'text or unfinished tag': {
    message: '< opens no complete tag. As text, it has to be written &lt;.',
    fix: PREFERRED,
  },
  'unclosed value': {
    message: '< is not allowed in an attribute value. Close the value before it, or write &lt;.',
    fix: {},
  },
  'broken tag': {
    message: '< opens no well-formed tag. Correct the tag or, if this is text, write &lt;.',
    fix: {},
  },
};

export const xmlListener = (scan: Scan): XmlListener => ({
  ampersand: (at, state) => checkAmpersand(scan, at, state),

  lessThan(at, likely) {
    const { message, fix } = LESS_THAN[likely];
    const span = { start: at, end: at + 1 };
    scan.report('xml-bare-less-than', at, span.end, () => ({
      message,
      fixes: [replacement('Escape < as &lt;', span, '&lt;', fix)],
    }));
  },

  cdataEnd(at) {
    scan.report('xml-cdata-end', at, at + 3, () => ({
      message: ']]> ends a CDATA section, and none is open. As text, it has to be written ]]&gt;.',
      fixes: [replacement('Escape > as &gt;', { start: at + 2, end: at + 3 }, '&gt;', LOSSLESS)],
    }));
  },

  hyphens(start, end, isSure) {
    scan.report('xml-comment-hyphens', start, end, () => {
      const spaced = '- '.repeat(end - start);
      const text = scan.text[end] === '-' ? spaced : spaced.trimEnd();
      return {
        message: `-- is not allowed inside an XML comment.${isSure ? '' : ' Is a comment before this one not closed?'}`,
        fixes: [replacement('Put a space between the hyphens', { start, end }, text, isSure ? LOSSLESS : {})],
      };
    });
  },

  tooManyEntities(start, end) {
    const message = `More than ${MAX_ENTITIES} entities are declared: references are not checked against them.`;
    scan.report('check-limit', start, end, () => ({ message, fixes: [] }));
  },
});
