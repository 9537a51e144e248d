import assert from 'node:assert/strict';
import { identify } from '../../../src/core/languages/identify';
import { asks, pastes, reads } from '../../support/places';

describe('Android string resources', () => {
  const file = { languageId: 'xml', fileName: 'app\\res\\values-fr\\strings.xml' };
  pastes(file, '<string name="a">\u2038</string>', "Don't", "Don\\'t");
  pastes(file, '<string name="a">\u2038</string>', '@a & "b"\n', '\\@a &amp; \\"b\\"\\n');
  pastes(file, '<string name="a">Hello \u2038</string>', '\u00E9', '\u00E9');
  pastes(file, '<string name="a"><b>a</b>\u2038</string>', " '", " \\'");
  pastes(file, '<plurals name="a"><item quantity="one">\u2038</item></plurals>', "'", "\\'");
  pastes(file, '<style name="a"><item name="b">\u2038</item></style>', '@a', '@a');
  pastes(file, '<string name="a"/><color name="b">\u2038</color>', '@a', '@a');
  pastes({ fileName: 'res/layout/a.xml' }, '<string>\u2038</string>', "'", "'");
  reads(file, '<string name="a">\n  a\u2038\\n  "b  c"\n</string>', 'a\n b  c');
  pastes(file, '<string name="a">a\u2038<xliff:g> %s</xliff:g></string>', ' ', '\\u0020');
  asks(file, '<string name="a">@string/b\u2038</string>');

  it('are XML with a trait', () => {
    const { id, isXml, hasAndroidStrings } = identify(file, '');
    assert.deepEqual([id, isXml, hasAndroidStrings], ['xml', true, true]);
  });
});
