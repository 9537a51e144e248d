// Checks one file without opening it in an editor.
import * as vscode from 'vscode';
import { type CheckOptions, IncrementalCheck } from '../../core/check';
import { identify } from '../../core/languages';
import { HEAD_LENGTH, locator, readJob } from '../../core/text';
import { chooseDecoding, decodeUnicode, startsAsXml } from '../../files/decoding';
import { checkOptionsOf } from '../shared/analyses';
import { openDocument } from '../shared/documents';
import { type Control, runJob } from '../shared/jobs';
import { checkSettings } from '../shared/settings';
import { sourceOf } from '../shared/sources';
import { toDiagnostics } from './diagnostics';
import type { LanguageGuess } from './file-languages';
import { causeOf } from './file-walk';

/** The size above which VS Code itself keeps a document from extensions. */
const MAX_BYTES = 50 * 1024 * 1024;
/** Files above this size take turns, so that memory is bounded by the largest one. */
const SMALL_BYTES = 256 * 1024;
/** `workspace.decode` rejects a NUL in this many bytes from the start. */
const BINARY_SNIFF = 512;

type Skipped = { readonly skip: string };
type Checked = { readonly diagnostics: vscode.Diagnostic[]; readonly total: number };
type Loaded = { readonly text: string; readonly options: CheckOptions };

async function decodeLegacy(bytes: Uint8Array, encoding: string): Promise<string> {
  const padded = new Uint8Array(BINARY_SNIFF + bytes.length).fill(0x20, 0, BINARY_SNIFF);
  padded.set(bytes, BINARY_SNIFF);
  return (await vscode.workspace.decode(padded, { encoding })).slice(BINARY_SNIFF);
}

async function loadFile(uri: vscode.Uri, guess: LanguageGuess): Promise<Loaded | Skipped> {
  const bytes = await vscode.workspace.fs.readFile(uri);
  const languageId = guess(uri) ?? (startsAsXml(bytes) ? 'xml' : 'plaintext');
  const fallback = vscode.workspace.getConfiguration('files', { uri, languageId }).get('encoding', 'utf8');
  const identity = { languageId, fileName: uri.path };
  const { isXml } = identify(identity, new TextDecoder().decode(bytes.subarray(0, HEAD_LENGTH)));
  const decoding = chooseDecoding(bytes, isXml === true, fallback);
  if ('skip' in decoding) return decoding;
  const { encoding, start } = decoding;
  const text = decodeUnicode(bytes.subarray(start), encoding) ?? (await decodeLegacy(bytes, encoding));
  return { text, options: { ...identity, encoding, ...checkSettings({ uri, languageId }) } };
}

async function load(uri: vscode.Uri, guess: LanguageGuess, control: Control): Promise<Loaded | Skipped> {
  const document = openDocument(uri);
  if (document?.isDirty)
    return {
      options: await checkOptionsOf(document),
      text: await runJob(readJob(sourceOf(document)), control),
    };
  return loadFile(uri, guess).catch((error: unknown) => ({ skip: causeOf(error) }));
}

async function loadAndCheck(
  uri: vscode.Uri,
  guess: LanguageGuess,
  limit: number,
  control: Control,
): Promise<Checked | Skipped> {
  if (control.isVoid()) throw new vscode.CancellationError();
  const loaded = await load(uri, guess, control);
  if ('skip' in loaded) return loaded;
  const summary = await runJob(new IncrementalCheck(loaded.text, loaded.options).summary(limit), control);
  const locate = locator(loaded.text);
  const positionAt = (offset: number): vscode.Position => {
    const { line, column } = locate(offset);
    return new vscode.Position(line, column);
  };
  return { diagnostics: toDiagnostics(summary, positionAt), total: summary.total };
}

let lastLargeFile: Promise<unknown> = Promise.resolve();

/** Unsaved text is preferred to the file. Many checks may be under way at once. */
export async function checkFile(
  uri: vscode.Uri,
  guess: LanguageGuess,
  limit: number,
  control: Control,
): Promise<Checked | Skipped> {
  let size;
  try {
    ({ size } = await vscode.workspace.fs.stat(uri));
  } catch (error) {
    return { skip: causeOf(error) };
  }
  if (size > MAX_BYTES) return { skip: 'it is larger than 50 MB' };
  const check = (): Promise<Checked | Skipped> => loadAndCheck(uri, guess, limit, control);
  return size <= SMALL_BYTES ? check() : (lastLargeFile = lastLargeFile.then(check, check));
}
