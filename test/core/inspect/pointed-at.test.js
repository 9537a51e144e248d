import assert from 'node:assert/strict';
import { IncrementalCheck } from '../../../src/core/check/incremental';
import { hoverAt } from '../../../src/core/inspect/hover';
import { graphemeNear } from '../../../src/core/inspect/pointed-at';
import { finish } from '../../../src/core/text/job';
import { marked, shown } from '../../support/text';

describe('the character that is pointed at', () => {
  for (const [source, expected] of [
    ['a\u2038e\u0301', 'e\u0301'],
    ['ab\u2038', 'b'],
    ['a\u200B\u2038b', '\u200B'],
  ]) {
    it(`by the cursor in ${shown(source)}`, () => {
      const { text, offset } = marked(source);
      const { start, end } = graphemeNear(text, { start: 0, end: text.length }, offset);
      assert.equal(text.slice(start, end), expected);
    });
  }

  for (const [source, mode, expected] of [
    ['\u2038a', 'nonAscii', []],
    ['\u2038a', 'all', ['a']],
    ['\u2038\xE9', 'problems', []],
    ['a\u200B\u2038b', 'nonAscii', ['\u200B']],
  ]) {
    it(`by the pointer in ${shown(source)}, for ${mode}`, () => {
      const { text, offset } = marked(source);
      const check = new IncrementalCheck(text, { languageId: 'plaintext' });
      finish(check.update());
      assert.deepEqual(
        hoverAt(check, offset, mode).characters.map((each) => each.text),
        expected,
      );
    });
  }
});
