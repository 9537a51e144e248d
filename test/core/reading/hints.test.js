import assert from 'node:assert/strict';
import { identify } from '../../../src/core/languages/identify';
import { hintsJob } from '../../../src/core/reading/hints';
import { lexedFromStart } from '../../../src/core/syntax/lexed';
import { applyEdits } from '../../../src/core/text/edits';
import { finish } from '../../../src/core/text/job';
import { shown } from '../../support/text';

function hinted(fileName, text, span = { start: 0, end: text.length }) {
  const hints = finish(hintsJob(lexedFromStart(text, identify({ fileName }, text).syntax()), span));
  const edits = hints.map(({ offset, value }) => ({ start: offset, end: offset, text: `|${value}|` }));
  return applyEdits(text, edits);
}

describe('hints', () => {
  for (const [fileName, expected] of [
    ['a.json', '{"a\\n": "\\u4e2d\\u6587"|\u4E2D\u6587|, "b": "\\u200b\xE9"}'],
    ['a.properties', 'a=caf\\u00e9|caf\xE9|\r\nb=c\r\n'],
    ['a.js', '`\\u00e9${a}b${c}`|\xE9${a}b${c}|; /\\u00e9/; // "\\u00e9"'],
    ['a.tsx', 'x = <a>&eacute;|\xE9|<b>c</b>d</a>'],
    ['a.html', `<a onclick="f('\\u00e9'|\xE9|)">`],
  ])
    it(`${fileName} ${shown(expected)}`, () =>
      assert.equal(hinted(fileName, expected.replace(/\|.*?\|/g, '')), expected));

  it('are for the span alone', () =>
    assert.equal(
      hinted('a.properties', 'a=\\u00e0\nb=\\u00e8\nc=\\u00e9', { start: 9, end: 17 }),
      'a=\\u00e0\nb=\\u00e8|\xE8|\nc=\\u00e9',
    ));
});
