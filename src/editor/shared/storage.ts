// What a document's file can hold.
import * as vscode from 'vscode';
import type { Storage } from '../../core/convert';
import { encodingName, familyOf, isSurrogate, isUnicodeEncoding } from '../../core/unicode';

type CanSave = (codePoint: number) => boolean;

const repertoires = new Map<string, Promise<CanSave>>();

/** Finds out by a round trip, since `encode` writes "?" for what it cannot map. One emoji stands for the astral planes. */
async function probe(encoding: string): Promise<CanSave> {
  const chars = Array.from({ length: 0x10001 }, (_, value) =>
    value < 0x80 || isSurrogate(value) ? '' : String.fromCodePoint(value > 0xffff ? 0x1f600 : value),
  );
  const bytes = await vscode.workspace.encode(chars.join('\n'), { encoding });
  const decoded = (await vscode.workspace.decode(bytes, { encoding })).split('\n');
  const saved = Uint8Array.from(chars, (char, value) => Number(decoded[value] === char));
  return (value) => saved[Math.min(value, 0x10000)] === 1;
}

/** Undefined for an encoding that holds all of Unicode. */
export async function repertoireOf(encoding: string): Promise<CanSave | undefined> {
  if (isUnicodeEncoding(encoding)) return undefined;
  if (!repertoires.has(encoding)) repertoires.set(encoding, probe(encoding));
  return repertoires.get(encoding);
}

export const storageOf = async ({ encoding }: Pick<vscode.TextDocument, 'encoding'>): Promise<Storage> => ({
  name: `a ${encodingName(encoding)} file`,
  holdsLoneCr: false,
  holdsSurrogates: familyOf(encoding) === 'utf16',
  canSave: await repertoireOf(encoding),
});
