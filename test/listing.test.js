import assert from 'node:assert/strict';
import fs from 'node:fs';
import { listingOf } from '../scripts/lib/listing.mjs';
import { inRoot } from '../scripts/lib/paths.mjs';

describe('the listing page', () => {
  it('keeps what works without the repository', () => {
    const readme = [
      '# Title',
      '```sh\nnpm ci\n\nnpm test\n```',
      '<!-- not in the listing -->\n\nNeeds Node.\n\n<!-- end -->',
      '![A picture](media/a.png)',
      'See [the rules](docs/rules.md) and [Unicode](https://unicode.org).',
      '```js\nlist[0](a);\n\nmore();\n```',
      '## Manual',
      '| Page |\n| --- |\n| [Rules](docs/rules.md) |',
    ];
    assert.equal(
      listingOf(readme.join('\n\n')),
      `# Title\n\nSee the rules and [Unicode](https://unicode.org).\n\n${readme[5]}\n`,
    );
  });

  it('is made from the README with no command for developers, and no image or link to a file', () => {
    const listing = listingOf(fs.readFileSync(inRoot('README.md'), 'utf8'));
    assert.match(listing, /^# Escapade[^]*Edit Unescaped/);
    assert.doesNotMatch(listing, /\bnpm |<img|\]\((?!https:)|^\[.*\]: (?!https:)/m);
  });
});
