import assert from 'node:assert/strict';
import { CURSOR, placeIn, select } from '../../support/conversions';
import { shown } from '../../support/text';

describe('the targets of a command', () => {
  for (const [name, source, expected, reach] of [
    ['a.js', `f("a${CURSOR} b${CURSOR}", "c")`, ['a b']],
    ['a.js', `f(${CURSOR}1);\ng();`, ['f(1);']],
    ['a.js', `f("a${CURSOR}", "${select('b')}c")`, ['b']],
    ['a.js', `f("a${CURSOR}", "${select('b')}c")`, ['', 'b'], 'nothing'],
    ['a.log', `x "a${CURSOR} b" y`, ['a b']],
    ['a.xml', `a\nb${CURSOR}\nc`, ['b']],
    ['a.xml', `<a>\n ${CURSOR} <b/>\n</a>`, ['  <b/>']],
    ['a.xml', `<a>\n ${CURSOR} <b/>\n</a>`, ['\n  '], 'region'],
    ['a.py', `s = """a\nb${CURSOR}\nc`, ['b']],
    // A line break would end these, so the end of the file is their own end.
    ['a.properties', `k=a\\\n b${CURSOR}`, ['a\\\n b']],
    ['a.js', `s = "a\\\n b${CURSOR}`, ['a\\\n b']],
  ]) {
    it(`${name} ${shown(source)} ${reach ?? ''}`, () =>
      assert.deepEqual(
        placeIn(name, source, reach).targets.map(({ text }) => text),
        expected,
      ));
  }
});
