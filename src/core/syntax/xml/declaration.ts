import { headOf, type TextSource } from '../../text/source';
import type { XmlVersion } from '../../unicode/xml-characters';

export interface XmlDeclaration {
  readonly version: XmlVersion;
  readonly isStandalone: boolean;
  /** The encoding's name and its place in the document. */
  readonly encoding?: { readonly name: string; readonly start: number };
}

/** What the XML declaration says, with the defaults for whatever it leaves out. */
export function readDeclaration(source: TextSource): XmlDeclaration {
  const head = /^\uFEFF?<\?xml\s[^<>]*/.exec(headOf(source))?.[0] ?? '';
  const encoding = /(\sencoding\s*=\s*["'])([\w.:-]+)["']/.exec(head);
  return {
    version: /\sversion\s*=\s*["']1\.1["']/.test(head) ? '1.1' : '1.0',
    isStandalone: /\sstandalone\s*=\s*["']yes["']/.test(head),
    encoding: encoding
      ? { name: encoding[2] as string, start: encoding.index + (encoding[1] as string).length }
      : undefined,
  };
}
