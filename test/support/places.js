// One-line tests of the literal at a cursor, which is written "\u2038".
import assert from 'node:assert/strict';
import { fixAll, pasteAt, valueAt, withValue } from '../../src/core';
import { marked, shown } from './text';

export const documentOf = (document) => (typeof document === 'string' ? { languageId: document } : document);

function declare(document, source, action, test) {
  const { text, offset } = marked(source);
  const { languageId, fileName } = documentOf(document);
  it(`${fileName ?? languageId} ${shown(source.slice(0, 80))} ${action}`, () =>
    test(text, offset, documentOf(document)));
}

/** `written` takes the place of the cursor. */
export const pastes = (document, source, pasted, written) =>
  pastesAs(
    document,
    source,
    pasted,
    source.replace('\u2038', () => written),
  );

/** `result` is the whole text. */
export const pastesAs = (document, source, pasted, result) =>
  declare(document, source, `takes ${shown(pasted)}`, (text, offset, identity) =>
    assert.equal(shown(pasteAt(text, offset, pasted, identity)), shown(result)),
  );

export const refuses = (document, source, pasted, code = 'illegal-character') =>
  declare(document, source, `refuses ${shown(pasted)}`, (text, offset, identity) =>
    assert.throws(() => pasteAt(text, offset, pasted, identity), { code }),
  );

export const asks = (document, source) => refuses(document, source, 'x', 'uncertain-place');

/** `spelling` is the source of the value, if that is to be checked. */
export const reads = (document, source, value, spelling) =>
  declare(document, source, 'is read', (text, offset, identity) => {
    const found = valueAt(text, offset, identity);
    assert.equal(found?.value, value);
    if (spelling !== undefined) assert.equal(text.slice(found.start, found.end), spelling);
  });

export const rewrites = (document, source, value, result) =>
  declare(document, source, `becomes ${shown(value)}`, (text, offset, identity) =>
    assert.equal(shown(withValue(text, offset, value, identity)), shown(result)),
  );

/** What Fix All makes of a text. */
export const fixesTo = (document, text, result) =>
  it(`Fix All makes ${shown(result)} of ${shown(text)}`, () =>
    assert.equal(shown(fixAll(text, documentOf(document))), shown(result)));

export const leaves = (document, text) => fixesTo(document, text, text);
