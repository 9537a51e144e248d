// The rules for what follows an ampersand in XML (XML 1.0, 4.1).
import { htmlEntity, isHtml4Name } from '../formats/html';
import { characterReference, describeReferent, numericReferenceAt } from '../formats/xml';
import type { Context } from '../syntax/lexer';
import { MAX_TOKEN } from '../syntax/window';
import { isDeclared, type XmlState } from '../syntax/xml/state';
import { withoutStrays } from '../syntax/xml/tags';
import { codePointsOf, isLowSurrogate } from '../unicode/code-points';
import { describe } from '../unicode/names';
import { visible } from '../unicode/visible';
import { XML_NAME, XML_PREDEFINED, xmlLegality, type XmlVersion } from '../unicode/xml-characters';
import { CHECK_LIMIT } from './check-limit';
import type { Census, RuleFamily, Scan } from './parts/detection';
import { disposals, offer, preferFirst, replacement } from './parts/fixes';
import { atMost, defineRule, type Remedy, type Safety } from './parts/rule';

const XML_ILLEGAL_REFERENCE = defineRule({
  id: 'xml-illegal-reference',
  name: ['reference that XML forbids', 'references that XML forbids'],
  severity: 'error',
  safety: 'fix-all',
  mendsLiterals: true,
  what: 'A reference to a character that XML does not allow.',
  why: 'Writing such a character as a reference does not make it legal.',
  example: '<a>&#0;</a>',
  fix: 'Remove it, with the rest of a terminal sequence, or replace it with a reference to U+FFFD or with a space.',
});

const XML_SURROGATE_REFERENCES = defineRule({
  id: 'xml-surrogate-references',
  name: ['character split into two references', 'characters split into two references'],
  severity: 'error',
  safety: 'on-save',
  mendsLiterals: true,
  what: 'One character written as two references to its UTF-16 halves.',
  why: 'Some Java serializers write this, and no parser reads it.',
  example: '<a>&#55349;&#56476;</a>',
  fix: 'Write one reference.',
});

const XML_MALFORMED_REFERENCE = defineRule({
  id: 'xml-malformed-reference',
  name: ['incomplete reference', 'incomplete references'],
  severity: 'error',
  safety: 'fix-all',
  mendsLiterals: true,
  what: 'A reference that lacks its semicolon, or has wrong digits.',
  why: 'A parser cannot tell where it ends or what it means.',
  example: '<a>&#FF11;</a>',
  fix: 'Complete the reference where its meaning is plain; else escape the ampersand.',
});

const XML_BARE_AMPERSAND = defineRule({
  id: 'xml-bare-ampersand',
  name: ['unescaped ampersand', 'unescaped ampersands'],
  severity: 'error',
  safety: 'on-save',
  mendsLiterals: true,
  what: 'An ampersand that starts no reference.',
  why: 'In text and attribute values, every ampersand starts one.',
  example: '<a href="?a=1&b=2"/>',
  fix: 'Escape it. Saving leaves one that may start an HTML entity without its semicolon.',
});

const XML_UNDECLARED_ENTITY = defineRule({
  id: 'xml-undeclared-entity',
  name: ['undeclared entity', 'undeclared entities'],
  severity: 'error',
  safety: 'on-save',
  mendsLiterals: true,
  what: 'An entity that is not declared, where no external DTD could declare it.',
  why: "XML knows five entities. HTML's names are not among them. A chapter of a book, or a file with many unknown names, gets one notice, as the document that includes it may declare them.",
  example: '<a>&nbsp;</a>',
  fix: 'Write an HTML name as a numeric reference; else escape the ampersand. Fix All and saving do only the first, and not in a file that gets the notice.',
});

const NAMED = new RegExp(`^&(${XML_NAME})(;?)`);
const REFERENCE = new RegExp(`^&(?:${XML_NAME}|#\\d+|#x[0-9A-Fa-f]+);`);
/** As in `&#{{ number }};`. */
const MADE_BY_CODE = /^&(?:#x?)?(?:\{\{[^{}]*\}\}|<[%?][^>]*>|\$!?\{[^{}]*\}|\$\w+);/;
const HIGH_HALF = /&#(?:x0*[Dd][89ABab][0-9A-Fa-f]{2}|0*5[56]\d{3});$/;

const escapeAmpersand = (at: number, safety?: Safety): Remedy =>
  replacement('Escape & as &amp;', { start: at, end: at + 1 }, '&amp;', safety);

const versionOf = (scan: Scan): XmlVersion => scan.subject.xml?.version ?? '1.0';

/** Whether the reference at `at` is the second of a pair, which was reported with the first. */
function endsPair(text: string, at: number): boolean {
  const high = HIGH_HALF.exec(text.slice(Math.max(0, at - 40), at))?.[0];
  return (
    high !== undefined && numericReferenceAt(text.slice(at - high.length, at + MAX_TOKEN), 0)?.isPair === true
  );
}

function checkNumber(
  scan: Scan,
  at: number,
  context: Context,
  reference: { end: number; value: number; isPair?: boolean },
): void {
  const { value, isPair } = reference;
  const span = { start: at, end: at + reference.end };
  const source = (): string => visible(scan.text.slice(at, span.end), 30);
  const isLegal = xmlLegality(value, versionOf(scan)) !== 'not allowed';
  if (isPair) {
    scan.report(XML_SURROGATE_REFERENCES, at, span.end, () => ({
      message: `A parser stops at ${source()}: it is one character written as two halves (${describe(value)}).`,
      fixes: [
        replacement(`Write as ${characterReference(value)}`, span, characterReference(value), 'on-save'),
      ],
    }));
  } else if (!isLegal && !(isLowSurrogate(value) && endsPair(scan.text, at))) {
    scan.report(XML_ILLEGAL_REFERENCE, at, span.end, () => ({
      message: `A parser stops at ${source()}: it stands for ${describeReferent(value)}, which is not allowed in XML ${versionOf(scan)}.`,
      fixes: preferFirst(...disposals(scan, context, span, value, '&#xFFFD;')),
    }));
  }
}

/** The reference that was plainly meant: one that lacks only its "x", its ";" or a lower-case "x". */
function intendedNumber(scan: Scan, source: string): string | undefined {
  const [, x, digits, semicolon] = /^&#([xX]?)([0-9A-Fa-f]{1,8})(;?)$/.exec(source) ?? [];
  const isHex = x !== '' || /\D/.test(digits ?? '');
  if (digits === undefined || (isHex && !x && !semicolon)) return undefined;
  const isLegal = xmlLegality(parseInt(digits, isHex ? 16 : 10), versionOf(scan)) === 'allowed';
  return isLegal ? `&#${isHex ? 'x' : ''}${digits};` : undefined;
}

function reportMalformed(scan: Scan, at: number, source: string, intended: string | undefined): void {
  const span = { start: at, end: at + source.length };
  scan.report(XML_MALFORMED_REFERENCE, at, span.end, () => ({
    message: `A parser stops at ${visible(source, 30)}, which is not a complete reference.${intended ? ` It is probably meant to be ${intended}` : ''}`,
    fixes: intended
      ? [replacement(`Write as ${intended}`, span, intended, 'fix-all'), escapeAmpersand(at)]
      : [escapeAmpersand(at, 'fix-all')],
  }));
}

const UNKNOWN_NAMES = 'references to entities that neither XML nor HTML knows';
/** From this many on, they are not slips. */
const MANY = 10;
const hasManyUnknownNames = (census: Census): boolean => (census.get(UNKNOWN_NAMES) ?? 0) >= MANY;

/** HTML names that are also what people call entities of their own. */
const PLAIN_WORDS =
  /^(?:product|prod|part|image|lang|real|sum|empty|target|phone|map|top|bottom|range|model|models|fork|star|num|ic|it|rx|dd|ee|ap|wp|sc|pr|el|ac|in)$/i;

/** One notice for the whole of a file that some other document includes. */
const DECLARED_ELSEWHERE = atMost('information', XML_UNDECLARED_ENTITY);

function checkEntity(scan: Scan, at: number, name: string, state: Readonly<XmlState>): void {
  const mayBeDeclaredOutside =
    state.hasUnknownEntities || (state.hasExternalSubset && !scan.subject.xml?.isStandalone);
  const isInDtd = state.mode === 'entityValue' || state.owner === 'attributeList';
  if (XML_PREDEFINED.has(name) || mayBeDeclaredOutside || isInDtd || isDeclared(state, name)) return;
  const span = { start: at, end: at + name.length + 2 };
  const meaning = htmlEntity(name);
  if (meaning === undefined) scan.count(UNKNOWN_NAMES);
  const numeric = (): string =>
    codePointsOf(meaning ?? '')
      .map((value) => characterReference(value))
      .join('');
  const fixes = (safety: Safety): Remedy[] =>
    offer(
      meaning ? replacement(`Write as ${numeric()}`, span, numeric(), safety) : undefined,
      escapeAmpersand(at),
    );
  const source = `&${visible(name, 40)};`;

  if (scan.subject.isPart || scan.ask(hasManyUnknownNames)) {
    const message = `${source} is not declared in this file, and nor may other entities be. That is fine if a document that includes this one declares them.`;
    if (scan.isFirst(UNKNOWN_NAMES))
      scan.report(DECLARED_ELSEWHERE, at, span.end, () => ({ message, fixes: fixes('manual') }));
    return;
  }
  scan.report(XML_UNDECLARED_ENTITY, at, span.end, () => ({
    message: `A parser stops at ${source}, which is not declared${meaning ? ': it is an HTML entity, and XML has only five of its own' : ''}.`,
    fixes: fixes(PLAIN_WORDS.test(name) ? 'manual' : isHtml4Name(name) ? 'on-save' : 'fix-all'),
  }));
}

/** A stray character inside a reference has its own finding; once it is gone the reference is whole. */
const isSplitByStray = (ahead: string): boolean =>
  /^&[#\w]{1,30}[^ -~]/.test(ahead) && REFERENCE.test(withoutStrays(ahead.slice(0, 64)));

function checkAmpersand(scan: Scan, at: number, state: Readonly<XmlState>): void {
  const ahead = scan.text.slice(at, at + MAX_TOKEN);
  const reference = ahead[1] === '#' ? numericReferenceAt(ahead, 0) : undefined;
  if (reference) return checkNumber(scan, at, state.context, reference);
  const [named = '', name = '', semicolon] = NAMED.exec(ahead) ?? [];
  if (semicolon) return checkEntity(scan, at, name, state);
  if (isSplitByStray(ahead) || MADE_BY_CODE.test(ahead)) return;

  const source = ahead[1] === '#' ? (/^&#\w*;?/.exec(ahead)?.[0] ?? '&#') : named;
  if (source.length === MAX_TOKEN && !/^&#x?0{0,900}[1-9A-Fa-f]/.test(source)) {
    const message = `This reference is longer than ${MAX_TOKEN} characters, and is not checked.`;
    scan.report(CHECK_LIMIT, at, at + source.length, () => ({ message, fixes: [] }));
  } else if (ahead[1] === '#') {
    reportMalformed(scan, at, source, intendedNumber(scan, source));
  } else if (
    ahead[named.length] !== '=' &&
    name !== '' &&
    (XML_PREDEFINED.has(name) || isDeclared(state, name))
  ) {
    reportMalformed(scan, at, named, `${named};`);
  } else {
    scan.report(XML_BARE_AMPERSAND, at, at + 1, () => ({
      message: 'A parser takes this & for the start of a reference. As text, it has to be written &amp;.',
      fixes: [escapeAmpersand(at, isHtml4Name(name) && ahead[named.length] !== '=' ? 'fix-all' : 'on-save')],
    }));
  }
}

export const xmlReferences = {
  rules: [
    XML_ILLEGAL_REFERENCE,
    XML_SURROGATE_REFERENCES,
    XML_MALFORMED_REFERENCE,
    XML_BARE_AMPERSAND,
    XML_UNDECLARED_ENTITY,
  ],
  inXml: (scan) => ({ ampersand: (at, state) => checkAmpersand(scan, at, state) }),
} satisfies RuleFamily;
