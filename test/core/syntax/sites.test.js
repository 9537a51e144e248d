import assert from 'node:assert/strict';
import { identify } from '../../../src/core/languages/identify';
import { lexedFromStart } from '../../../src/core/syntax/lexed';
import { siteAt } from '../../../src/core/syntax/place';
import { visitSites } from '../../../src/core/syntax/sites';
import { finish, instantly } from '../../../src/core/text/job';
import { DENSE, forAll, textOf } from '../../support/random';

describe('the sites of a span', () => {
  const texts = textOf([...DENSE, 'ab', 'ab', '<a b="', '<?php ', '?>', '#{', '{{', '}}', 'f"', ': ', '- ']);
  for (const fileName of 'a.tsx a.py a.sh a.yaml a.php a.xml a.md'.split(' '))
    it(`are those that are found one by one, in ${fileName}`, () =>
      forAll([texts], (text) => {
        const lexed = lexedFromStart(text, identify({ fileName }, text).syntax());
        const start = text.length % 3 === 0 ? text.length >> 1 : 0;
        const found = new Set();
        const visit = (site) => {
          found.add(site.start);
          if (site.end - site.start > 1) assert.deepEqual(site, finish(siteAt(lexed, site.start + 1)));
          return instantly();
        };
        finish(visitSites(lexed, { start, end: text.length }, () => true, visit));
        for (let offset = start; offset < text.length; offset++) {
          const site = finish(siteAt(lexed, offset));
          if (site && site.start < offset && offset < site.end) assert.ok(found.has(site.start));
        }
      }));
});
