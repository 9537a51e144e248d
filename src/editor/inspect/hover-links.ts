// What a link in the hover carries. Its command works out the rest anew from the document.
import * as vscode from 'vscode';
import { fieldsOf } from '../shared/commands';
import { openDocument } from '../shared/documents';

/** VS Code decodes a link's query twice, which would change a URI with a "%". So a number stands for the document. */
export interface HoverLink {
  readonly document: number;
  readonly version: number;
  readonly offset: number;
}

const numbers = new WeakMap<vscode.TextDocument, number>();
let count = 0;

export function linkTo(document: vscode.TextDocument, offset: number): HoverLink {
  if (!numbers.has(document)) numbers.set(document, ++count);
  return { document: numbers.get(document) as number, version: document.version, offset };
}

/** The open document that a link is for. A program may name it by `uri`. */
export function documentOf(link: unknown): vscode.TextDocument | undefined {
  const { uri, document = NaN } = fieldsOf(link);
  return uri === undefined
    ? vscode.workspace.textDocuments.find((each) => numbers.get(each) === document)
    : openDocument(uri);
}
