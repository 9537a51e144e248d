import assert from 'node:assert/strict';
import { goingOn, resultsJob } from '../../../src/core/convert/results';
import { formatById } from '../../../src/core/formats/registry';
import { finish } from '../../../src/core/text/job';
import { LATIN1_FILE, placeIn, select } from '../../support/conversions';

const conversionOf = (direction, id, source) => ({
  place: placeIn('a.txt', source),
  recipe: { steps: [{ direction, format: formatById(id) }] },
});
const run = (conversion) => finish(resultsJob(conversion, LATIN1_FILE, true));

describe('the results of a conversion', () => {
  it('are refused as a whole, with the offset in the document and the ways on', () => {
    const conversion = conversionOf('unescape', 'html', `${select('&lt;')} ${select('a&#x4E2D;')}`);
    const { offset, waysOn } = run(conversion);
    assert.deepEqual([offset, waysOn], [6, ['replace', 'remove', 'keep']]);
    assert.deepEqual(
      run(goingOn(conversion, 'replace')).edits.map(({ text }) => text),
      ['<', 'a?'],
    );
  });

  it('may keep what the file could not hold before, but add none of it', () => {
    const turned = (text) =>
      run({ place: placeIn('a.txt', select('\u4E2Dx')), recipe: { steps: [] }, inserted: text });
    assert.equal(turned('y\u4E2D').reason, undefined);
    assert.match(turned('\u4E2D\u6587').reason, /U\+6587/);
    assert.match(turned('\u4E2D\u4E2D').reason, /U\+4E2D/);
  });
});
