// What there is to say about one code point, and about a short text.
import type { Job } from '../text/job';
import { codePointsOf, utf16Units } from '../unicode/code-points';
import { emojiSequenceName, nameOf } from '../unicode/names';
import { blockOf, categoryOf, scriptOf } from '../unicode/properties';
import { utf8Bytes } from '../unicode/utf8';
import { xmlLegality, type XmlLegality, type XmlVersion } from '../unicode/xml-characters';

/** Past this many code points, the rest of a grapheme is only counted. */
const MAX_CODE_POINTS = 1000;

export interface CodePointInfo {
  value: number;
  /** A control goes by its alias. What has no name gets a label such as `<private use>`. */
  name: string;
  category: string;
  script: string;
  block: string;
  /** Empty for a surrogate. */
  utf8: number[];
  utf16: number[];
}

export interface TextInfo {
  text: string;
  codePoints: CodePointInfo[];
  /** How many more code points there are. */
  omitted: number;
  /** The name of an emoji sequence. */
  name?: string;
  /** The normalized forms, where they differ from the text. */
  nfc?: string;
  nfd?: string;
  xml: Record<XmlVersion, XmlLegality>;
}

export const codePointInfo = (value: number): CodePointInfo => ({
  value,
  name: nameOf(value),
  category: categoryOf(value),
  script: scriptOf(value),
  block: blockOf(value),
  utf8: utf8Bytes(value),
  utf16: utf16Units(value),
});

/** Loads the tables behind `codePointInfo` one by one, which together take too long for one step. */
export function* loadTablesJob(): Job<void> {
  for (const lookUp of [nameOf, categoryOf, scriptOf, blockOf]) {
    yield 0;
    lookUp(0x41);
  }
  yield 1;
}

function worstLegality(values: number[], version: XmlVersion): XmlLegality {
  const all = values.map((value) => xmlLegality(value, version));
  return (['not allowed', 'reference only'] as const).find((each) => all.includes(each)) ?? 'allowed';
}

export function textInfo(text: string): TextInfo {
  const all = codePointsOf(text);
  const values = all.slice(0, MAX_CODE_POINTS);
  const omitted = all.length - values.length;
  const ifDifferent = (form: string): string | undefined => {
    const normalized = omitted > 0 ? text : text.normalize(form);
    return normalized === text ? undefined : normalized;
  };
  return {
    text,
    codePoints: values.map(codePointInfo),
    omitted,
    name: omitted > 0 ? undefined : emojiSequenceName(text),
    nfc: ifDifferent('NFC'),
    nfd: ifDifferent('NFD'),
    xml: { '1.0': worstLegality(values, '1.0'), '1.1': worstLegality(values, '1.1') },
  };
}
