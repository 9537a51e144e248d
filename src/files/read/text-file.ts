// From bytes to a text with all that a check has to know of it: language, encoding and settings.
import type { CheckOptions } from '../../core/check';
import { identify } from '../../core/languages';
import { HEAD_LENGTH } from '../../core/text';
import { familyOf } from '../../core/unicode';
import { type Bytes, type Host, Skip } from '../host';
import type { Project } from '../project';
import { hasSignature, isBinary, SAMPLE } from './binary';
import { codePage } from './code-page';
import { type Codec, utf16, utf8 } from './codec';
import { declaredEncoding, evidentForm, withoutMark } from './decoding';
import { BLOCK, FileText } from './file-text';

export const BINARY = 'it is binary';

export interface TextFile {
  /** With the file's own line ends, and without its byte order mark. */
  readonly text: FileText;
  readonly options: CheckOptions;
}

export interface Origin {
  readonly path: string;
  readonly project: Project;
  /** In place of the one that VS Code would give the file. */
  readonly languageId?: string;
}

/** Throws a Skip if the bytes are not text that can be read. The caller closes them. */
export async function readText(host: Host, bytes: Bytes, origin: Origin): Promise<TextFile> {
  const { path, project } = origin;
  const first = bytes.read(0, Math.min(bytes.size, HEAD_LENGTH));
  if (hasSignature(first)) throw new Skip(BINARY);
  const form = evidentForm(first, bytes.size);
  const isUtf16 = form !== undefined && familyOf(form.encoding) === 'utf16';
  const unicode: Codec = isUtf16 ? utf16(form.encoding === 'utf16le') : utf8(host.decodeUtf8);
  const text = new FileText(bytes, unicode, form?.start ?? 0);

  const head = text.slice(0, HEAD_LENGTH);
  const languageId = origin.languageId ?? project.languageIdOf(path, () => head);
  // What the user says of the language is not overruled by the name.
  const fileName = origin.languageId === 'plaintext' ? undefined : path;
  const language = identify({ languageId, fileName }, head);
  const isGuessed = form?.start === 0;
  const hasLanguage = language.id !== 'unknown' || (form !== undefined && !isGuessed);
  const expectation = { hasLanguage, isXml: language.isXml === true, isGuessed };
  if (isBinary(text.slice(0, SAMPLE), expectation)) throw new Skip(BINARY);

  const settings = project.settingsFor(languageId);
  const { severities, allowedCharacters } = settings.check;
  const read = (encoding: string, as: FileText): TextFile => ({
    text: as,
    options: { languageId, fileName, severities, allowedCharacters, encoding, canSave: as.codec.canSave },
  });
  if (form) return read(form.encoding, text);

  const usual = withoutMark(settings.encoding);
  let encoding = withoutMark(declaredEncoding(head, language) ?? usual);
  if (encoding !== 'utf8' || settings.guessesEncoding) {
    const sample = text.slice(0, BLOCK);
    const isUndecodable = sample.includes('\uFFFD');
    // Text that is plainly UTF-8 is read as the editor reads it, and a declaration that disagrees is the fault.
    if (!isUndecodable && (usual === 'utf8' || settings.guessesEncoding) && /[^\0-\x7F]/.test(sample)) {
      encoding = 'utf8';
    } else if (isUndecodable && settings.guessesEncoding && !declaredEncoding(head, language)) {
      const guess = await host.guessEncoding(path, bytes.read(0, Math.min(bytes.size, BLOCK)));
      encoding = withoutMark(guess ?? usual);
    }
  }
  if (encoding === 'utf8') return read(encoding, text);
  const codec = await codePage(host, encoding);
  if (!codec) throw new Skip(`its encoding, ${encoding}, is not supported`);
  return read(encoding, new FileText(bytes, codec, 0));
}
