import assert from 'node:assert/strict';
import fs from 'node:fs';
import { codePointInfo } from '../../src/core/inspect/character';

const rows = (name) =>
  fs
    .readFileSync(`/usr/share/unicode/${name}.txt`, 'utf8')
    .split('\n')
    .filter((line) => /^\w/.test(line))
    .map((line) => line.split(/\s*[;#]\s*/));

describe("Debian's unicode-data", () => {
  it('has the name that we give, for every code point that it names', () => {
    let count = 0;
    for (const [range, name] of rows('extracted/DerivedName')) {
      const [first, last = first] = range.split('..').map((digits) => parseInt(digits, 16));
      for (let value = first; value <= last; value++, count++) {
        assert.equal(codePointInfo(value).name, name.replace('*', value.toString(16).toUpperCase()));
      }
    }
    assert.ok(count > 140_000);
  });

  it('has the alias that we give, for every control', () => {
    const aliases = rows('NameAliases');
    const controls = rows('UnicodeData').filter(([, name]) => name === '<control>');
    assert.equal(controls.length, 65);
    for (const [digits] of controls)
      assert.equal(codePointInfo(parseInt(digits, 16)).name, aliases.find(([each]) => each === digits)[1]);
  });

  it('has the block that we give, at the start of every block', () => {
    const blocks = rows('Blocks');
    assert.deepEqual(
      blocks.map(([range]) => codePointInfo(parseInt(range, 16)).block),
      blocks.map(([, name]) => name),
    );
  });
});
