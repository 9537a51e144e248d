// How XML spells text, attribute values and CDATA sections.
import { malformed } from '../../formats/parts/format';
import { resolveOptions } from '../../formats/parts/options';
import { characterReference, readReference, referencesOnly } from '../../formats/xml';
import { matchAt } from '../../text/matching';
import { codePointAt } from '../../unicode/code-points';
import {
  XML_ILLEGAL,
  XML_NAME,
  XML_PREDEFINED,
  xmlLegality,
  type XmlVersion,
} from '../../unicode/xml-characters';
import type { LiteralKind, Site, Spelling } from '../lexer';
import { readDeclaration } from './declaration';

const NAMES = new Map([...XML_PREDEFINED].map(([name, char]) => [char, `&${name};`]));

/** What an entity stands for is up to the DTD. */
const ENTITIES = new RegExp(`&(?!(?:amp|lt|gt|quot|apos);)${XML_NAME};`, 'g');

const unsafeIn = (xmlVersion: XmlVersion, chars: string): string =>
  `[${chars}${XML_ILLEGAL[xmlVersion]}${referencesOnly(resolveOptions({ xmlVersion }))}]`;

/** A parser reads a raw tab or line break in an attribute value as a space. */
function referenceSpelling({ source }: Site, chars: string, isAttribute: boolean): Spelling {
  const xmlVersion = readDeclaration(source).version;
  const options = resolveOptions({ xmlVersion });
  return {
    reading: {
      lead: isAttribute ? /[&\t\r\n]/g : /&|\](?=\]>)/g,
      read(text, at) {
        if (text[at] === '&') return readReference(text, at, options);
        if (text[at] === ']') return malformed(at + 3, 'is not allowed in XML text');
        return { end: at + (text.startsWith('\r\n', at) ? 2 : 1), value: ' ' };
      },
    },
    unsafe: new RegExp(unsafeIn(xmlVersion, chars), 'gu'),
    escape(char) {
      const value = codePointAt(char, 0);
      return (
        NAMES.get(char) ??
        (xmlLegality(value, xmlVersion) === 'not allowed' ? undefined : characterReference(value))
      );
    },
  };
}

export const XML_TEXT: LiteralKind = {
  isBare: true,
  holes: ENTITIES,
  at: (site) => referenceSpelling(site, '&<>', false),
};

export const XML_ATTRIBUTE: LiteralKind = {
  holes: ENTITIES,
  at: (site) => referenceSpelling(site, `&<>\\t\\n${site.opening}`, true),
};

/** The way out of a section and into the next, which is how one holds "]]>" or a CR. */
export const CDATA_SEAM = /\]\]>((?:&#(?:x[Dd]|13);){0,100})<!\[CDATA\[/y;

export const XML_CDATA: LiteralKind = {
  reading: {
    lead: ']]>',
    read(text, at) {
      const seam = matchAt(CDATA_SEAM, text, at);
      return seam
        ? { end: at + seam[0].length, value: (seam[1] as string).replace(/[^;]+;/g, '\r') }
        : undefined;
    },
  },
  at: ({ source }) => ({
    unsafe: new RegExp(`(?<=\\]\\])>|${unsafeIn(readDeclaration(source).version, '')}`, 'gu'),
    escape: (char) => (char === '>' ? ']]><![CDATA[>' : char === '\r' ? ']]>&#xD;<![CDATA[' : undefined),
  }),
};
