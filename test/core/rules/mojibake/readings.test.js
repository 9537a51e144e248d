import assert from 'node:assert/strict';
import { rereadingsJob } from '../../../../src/core/rules';
import { finish } from '../../../../src/core/text';
import { garble } from '../../../support/garble';

const rereadings = (text) => finish(rereadingsJob(text));

describe('the other readings of a text', () => {
  for (const [text, written, readAs] of [
    ['\u0414\u043E\u0431\u0440\u043E\u0435 \u0443\u0442\u0440\u043E', 'windows-1251', 'latin1'],
    [
      '\u0414\u043E\u0431\u0440\u043E\u0435 \u0443\u0442\u0440\u043E, \u0441\u0442\u0440\u0430\u043D\u0430',
      'koi8-r',
      'windows-1251',
    ],
    [
      '\u0414\u043E\u0431\u0440\u043E\u0435 \u0443\u0442\u0440\u043E, \u0441\u0442\u0440\u0430\u043D\u0430',
      'windows-1251',
      'cp866',
    ],
    [
      '\u039A\u03B1\u03BB\u03B7\u03BC\u03AD\u03C1\u03B1 \u03C3\u03B5 \u03CC\u03BB\u03BF\u03C5\u03C2',
      'windows-1253',
      'windows-1252',
    ],
    ['\u3053\u3093\u306B\u3061\u306F\u4E16\u754C', 'shift_jis', 'windows-1252'],
    ['\u8FD9\u662F\u4E00\u4E2A\u4E2D\u6587\u6587\u4EF6', 'gbk', 'windows-1252'],
    ['Le caf\xE9 est tr\xE8s bon', 'cp850', 'windows-1252'],
    ['Le caf\xE9 est tr\xE8s bon', 'windows-1252', 'windows-1251'],
    ['\u041F\u0440\u0438\u0432\u0435\u0442', 'utf-8', 'koi8-r'],
  ]) {
    it(`start with the right one for ${written} read as ${readAs}`, () => {
      const garbled = garble(text, readAs, written);
      const [best] = rereadings(garbled);
      assert.deepEqual([best.preview, best.restore(garbled), best.isLikely], [text, text, true]);
    });
  }

  it('are not likely for correct text, and there are none for ASCII', () => {
    for (const text of [
      '\u0414\u043E\u0431\u0440\u043E\u0435 \u0443\u0442\u0440\u043E',
      'Le caf\xE9 est tr\xE8s bon',
      'P\u0159\xEDli\u0161 \u017Elu\u0165ou\u010Dk\xFD k\u016F\u0148',
      'Gr\xF6\xDFe',
    ])
      assert.equal(rereadings(text)[0].isLikely, false);
    assert.deepEqual(rereadings('plain'), []);
  });

  it('restore a long text whole, or refuse it', () => {
    const text = `${'x'.repeat(1000)}${' \u0414\u043E\u0431\u0440\u043E\u0435 \u0443\u0442\u0440\u043E'.repeat(100)}`;
    const garbled = garble(text, 'windows-1252', 'windows-1251');
    const [best] = rereadings(garbled);
    assert.equal(best.restore(garbled), text);
    assert.equal(best.restore(`${garbled}\u65E5`), undefined);
  });
});
