import assert from 'node:assert/strict';
import { recipeForHere } from '../../../src/core/convert/recipe';
import { resultsJob } from '../../../src/core/convert/results';
import { formatById } from '../../../src/core/formats/registry';
import { identify } from '../../../src/core/languages/identify';
import { lexedFromStart } from '../../../src/core/syntax/lexed';
import { contextAt } from '../../../src/core/syntax/place';
import { finish } from '../../../src/core/text/job';
import { shown } from '../../support/text';

describe('unescaping a whole file', () => {
  for (const [fileName, text, format, expected] of [
    ['a.json', '{"a": "x\\"y"}', 'json'],
    ['a.json', '["C:\\\\temp"]', 'json'],
    ['a.json', '{"a": "x\\ty"}', 'json'],
    ['a.json', '{"a": "%22"}', 'uri-component'],
    ['a.properties', 'a=x\\ny', 'properties'],
    ['a.properties', 'a\\ b=\\u00e9\nc=d', undefined],
    ['a.json', '{"a": "%41\\n"}', 'uri-component', '{"a": "A\\n"}'],
    ['a.json', '{"a": "\\u00e9"}', 'json', '{"a": "\xE9"}'],
    ['a.json', '{\\"a\\": \\"b\\"}', 'json', '{"a": "b"}'],
  ])
    it(`${expected ? 'takes' : 'refuses'} ${fileName} ${shown(text)} as ${format ?? 'its place'}`, () => {
      const language = identify({ fileName }, text);
      const lexed = lexedFromStart(text, language.syntax());
      const targets = [{ start: 0, end: text.length, text, context: contextAt(lexed, 0), cursors: [] }];
      const place = { lexed, language, targets, defaults: { options: {}, lineEnd: '\n' } };
      const recipe = format
        ? { steps: [{ direction: 'unescape', format: formatById(format) }] }
        : recipeForHere('unescape');
      const results = finish(resultsJob({ place, recipe }, { name: 'a file' }, true));
      if (expected) assert.equal(results.edits[0].text, expected);
      else assert.match(results.reason, /Make Readable/);
    });
});
