// The rules for XML's delimiters, as the lexer comes across them.
import type { XmlListener } from '../syntax/xml/lexer';
import type { RuleFamily, Scan } from './parts/detection';
import { replacement } from './parts/fixes';
import { defineRule } from './parts/rule';

const XML_BARE_LESS_THAN = defineRule({
  id: 'xml-bare-less-than',
  name: ['unescaped less-than sign', 'unescaped less-than signs'],
  severity: 'error',
  safety: 'on-save',
  mendsLiterals: true,
  what: 'A less-than sign that opens no tag, or stands in an attribute value.',
  why: 'A parser takes it for the start of markup.',
  example: '<a>1 < 2</a>',
  fix: 'Escape it. Fix All leaves what looks like a tag with a mistake in it, and saving also leaves what may be an unfinished one.',
});

const XML_CDATA_END = defineRule({
  id: 'xml-cdata-end',
  name: ['stray CDATA end', 'stray CDATA ends'],
  severity: 'error',
  safety: 'on-save',
  mendsLiterals: true,
  what: 'The end marker of a CDATA section in ordinary text.',
  why: 'XML reserves the sequence.',
  example: '<a>x[y[0]]>1</a>',
  fix: 'Escape its last character.',
});

const XML_COMMENT_HYPHENS = defineRule({
  id: 'xml-comment-hyphens',
  name: ['double hyphen in a comment', 'double hyphens in comments'],
  severity: 'error',
  safety: 'on-save',
  mendsLiterals: true,
  what: 'Two hyphens in a row inside a comment.',
  why: 'XML allows them only at the end of a comment.',
  example: '<!-- run with --force -->',
  fix: 'Put a space between them. Fix All leaves a comment that may just be unclosed.',
});

const LESS_THAN = {
  text: {
    message: 'A parser takes this < for the start of a tag. As text, it has to be written &lt;.',
    safety: 'on-save',
  },
  'text or unfinished tag': {
    message: 'A parser stops at this <, which opens no complete tag. As text, it has to be written &lt;.',
    safety: 'fix-all',
  },
  'unclosed value': {
    message:
      'A parser stops at this <, which is inside an attribute value. Close the value before it, or write &lt;.',
    safety: 'manual',
  },
  'broken tag': {
    message:
      'A parser stops at this <, which opens no well-formed tag. Correct the tag or, if this is text, write &lt;.',
    safety: 'manual',
  },
} as const;

const inXml = (scan: Scan): Partial<XmlListener> => ({
  lessThan(at, likely) {
    const { message, safety } = LESS_THAN[likely];
    const span = { start: at, end: at + 1 };
    scan.report(XML_BARE_LESS_THAN, at, span.end, () => ({
      message,
      fixes: [replacement('Escape < as &lt;', span, '&lt;', safety)],
    }));
  },

  cdataEnd(at) {
    scan.report(XML_CDATA_END, at, at + 3, () => ({
      message:
        'A parser stops at this ]]>, as no CDATA section is open. As text, it has to be written ]]&gt;.',
      fixes: [replacement('Escape > as &gt;', { start: at + 2, end: at + 3 }, '&gt;', 'on-save')],
    }));
  },

  hyphens(start, end, isSure) {
    scan.report(XML_COMMENT_HYPHENS, start, end, () => {
      const spaced = '- '.repeat(end - start);
      const text = scan.text[end] === '-' ? spaced : spaced.trimEnd();
      return {
        message: `A parser stops at these hyphens: -- is not allowed inside an XML comment.${isSure ? '' : ' Is a comment before this one not closed?'}`,
        fixes: [
          replacement('Put a space between the hyphens', { start, end }, text, isSure ? 'on-save' : 'manual'),
        ],
      };
    });
  },
});

export const xmlDelimiters = {
  rules: [XML_BARE_LESS_THAN, XML_CDATA_END, XML_COMMENT_HYPHENS],
  inXml,
} satisfies RuleFamily;
