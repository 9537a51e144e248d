// The rules for what follows an ampersand in XML (XML 1.0, 4.1).
import { htmlEntity } from '../formats/html';
import { characterReference, describeReferent, numericReferenceAt } from '../formats/xml';
import { type Context, MAX_TOKEN } from '../syntax/lexer';
import { isDeclared, type XmlState } from '../syntax/xml-state';
import { withoutStrays } from '../syntax/xml-tags';
import { codePointsOf, isLowSurrogate } from '../unicode/code-points';
import { describe } from '../unicode/names';
import { visible } from '../unicode/visible';
import { XML_NAME, XML_PREDEFINED, xmlLegality, type XmlVersion } from '../unicode/xml-characters';
import type { Fix } from './finding';
import { disposals, LOSSLESS, PREFERRED, preferFirst, replacement } from './fixes';
import type { Scan } from './scan';

const NAMED = new RegExp(`^&(${XML_NAME})(;?)`);
const REFERENCE = new RegExp(`^&(?:${XML_NAME}|#\\d+|#x[0-9A-Fa-f]+);`);
const HIGH_HALF = /&#(?:x0*[Dd][89ABab][0-9A-Fa-f]{2}|0*5[56]\d{3});$/;

const escapeAmpersand = (at: number, more?: Partial<Fix>): Fix =>
  replacement('Escape & as &amp;', { start: at, end: at + 1 }, '&amp;', more);

const versionOf = (scan: Scan): XmlVersion => scan.plan.xml?.version ?? '1.0';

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
    scan.report('xml-surrogate-references', at, span.end, () => ({
      message: `${source()} is ${describe(value)} written as two surrogates, which XML does not allow.`,
      fixes: [
        replacement(`Write as ${characterReference(value)}`, span, characterReference(value), LOSSLESS),
      ],
    }));
  } else if (!isLegal && !(isLowSurrogate(value) && endsPair(scan.text, at))) {
    scan.report('xml-illegal-reference', at, span.end, () => ({
      message: `${source()} stands for ${describeReferent(value)}, which is not allowed in XML ${versionOf(scan)}.`,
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
  scan.report('xml-malformed-reference', at, span.end, () => ({
    message: `${visible(source, 30)} is not a complete reference${intended ? `: did you mean ${intended}` : '.'}`,
    fixes: intended
      ? [replacement(`Write as ${intended}`, span, intended, PREFERRED), escapeAmpersand(at)]
      : [escapeAmpersand(at, LOSSLESS)],
  }));
}

function checkEntity(scan: Scan, at: number, name: string, state: Readonly<XmlState>): void {
  const mayBeDeclaredOutside =
    state.hasUnknownEntities || (state.hasExternalSubset && !scan.plan.xml?.isStandalone);
  const isInDtd = state.mode === 'entityValue' || state.owner === 'attributeList';
  if (XML_PREDEFINED.has(name) || mayBeDeclaredOutside || isInDtd || isDeclared(state, name)) return;
  const span = { start: at, end: at + name.length + 2 };
  scan.report('xml-undeclared-entity', at, span.end, () => {
    const numeric = codePointsOf(htmlEntity(name) ?? '')
      .map((value) => characterReference(value))
      .join('');
    return {
      message: `&${visible(name, 40)}; is not declared${numeric ? ': it is an HTML entity, and XML has only five of its own' : ''}.`,
      fixes: numeric
        ? [replacement(`Write as ${numeric}`, span, numeric, LOSSLESS), escapeAmpersand(at)]
        : [escapeAmpersand(at, PREFERRED)],
    };
  });
}

/** A stray character inside a reference has its own finding; once it is gone the reference is whole. */
const isSplitByStray = (ahead: string): boolean =>
  /^&[#\w]{1,30}[^ -~]/.test(ahead) && REFERENCE.test(withoutStrays(ahead.slice(0, 64)));

export function checkAmpersand(scan: Scan, at: number, state: Readonly<XmlState>): void {
  const ahead = scan.text.slice(at, at + MAX_TOKEN);
  const reference = ahead[1] === '#' ? numericReferenceAt(ahead, 0) : undefined;
  if (reference) return checkNumber(scan, at, state.context, reference);
  const [named = '', name = '', semicolon] = NAMED.exec(ahead) ?? [];
  if (semicolon) return checkEntity(scan, at, name, state);
  if (isSplitByStray(ahead)) return;

  const source = ahead[1] === '#' ? (/^&#\w*;?/.exec(ahead)?.[0] ?? '&#') : named;
  if (source.length === MAX_TOKEN && !/^&#x?0{0,900}[1-9A-Fa-f]/.test(source)) {
    const message = `This reference is longer than ${MAX_TOKEN} characters, and is not checked.`;
    scan.report('check-limit', at, at + source.length, () => ({ message, fixes: [] }));
  } else if (ahead[1] === '#') {
    reportMalformed(scan, at, source, intendedNumber(scan, source));
  } else if (
    ahead[named.length] !== '=' &&
    name !== '' &&
    (XML_PREDEFINED.has(name) || isDeclared(state, name))
  ) {
    reportMalformed(scan, at, named, `${named};`);
  } else {
    scan.report('xml-bare-ampersand', at, at + 1, () => ({
      message: '& starts a reference in XML. As text, it has to be written &amp;.',
      fixes: [escapeAmpersand(at, LOSSLESS)],
    }));
  }
}
