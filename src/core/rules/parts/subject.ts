import { type DocumentIdentity, identify } from '../../languages/identify';
import type { Language } from '../../languages/parts/language';
import { readDeclaration, type XmlDeclaration } from '../../syntax/xml/declaration';
import { headOf, type TextSource } from '../../text/source';
import { type Disabled, disabledAtTop } from './directives';
import { type Rule, SEVERITIES, type Severity } from './rule';

export interface ScanOptions<Id extends string = string> extends DocumentIdentity {
  severities?: Partial<Record<Id, Severity | 'off'>>;
  /** Code points that are never reported. */
  allowedCharacters?: readonly number[];
  /** The VS Code id of the encoding that the text was read with, if it came from a file. */
  encoding?: string;
  /** Whether that encoding can hold a code point. Leave it out for Unicode encodings. */
  canSave?: (codePoint: number) => boolean;
}

/** What holds for the whole of the document that is checked. */
export interface Subject {
  readonly options: ScanOptions;
  /** For `inDocument` alone. A check reads its window. */
  readonly source: TextSource;
  readonly language: Language;
  /** Present exactly if the document is XML. */
  readonly xml?: XmlDeclaration;
  /** Whether it looks like XML that another document includes. */
  readonly isPart: boolean;
  readonly allowed: ReadonlySet<number>;
  /** What a comment at its top turns off. */
  readonly disabled: Disabled;
}

/** A part has no DOCTYPE, and starts with an element of DocBook, TEI or the like, whose entities a DTD always brings. */
const PART =
  /^\uFEFF?(?:\s|<\?[^>]*>|<!--(?:[^-]|-(?!->))*-->)*<(?:book|chapter|appendix|preface|part|partintro|section|sect\d|simplesect|refentry|refsect\d|reference|glossary|bibliography|colophon|legalnotice|(?:book|article)info|para|simpara|variablelist|varlistentry|itemizedlist|qandaset|div\d)[\s>]/;

export function subjectOf(source: TextSource, options: ScanOptions): Subject {
  const language = identify(options, source);
  const xml = language.isXml ? readDeclaration(source) : undefined;
  const isPart =
    xml?.isStandalone === false &&
    (PART.test(headOf(source)) || /\.(?:ent|sgml)$/i.test(options.fileName ?? ''));
  const allowed = new Set(options.allowedCharacters);
  return { options, source, language, xml, isPart, allowed, disabled: disabledAtTop(source) };
}

/** For two subjects with the same options. */
export const isSameSubject = (a: Subject, b: Subject): boolean =>
  a.language === b.language &&
  a.isPart === b.isPart &&
  a.disabled === b.disabled &&
  JSON.stringify(a.xml) === JSON.stringify(b.xml);

export function severityOf({ options }: Subject, { id, severity, ceiling }: Rule): Severity | 'off' {
  const chosen = options.severities?.[id] ?? severity;
  return chosen !== 'off' && ceiling && SEVERITIES.indexOf(chosen) < SEVERITIES.indexOf(ceiling)
    ? ceiling
    : chosen;
}
