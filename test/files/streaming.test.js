import assert from 'node:assert/strict';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { fixAll } from '../../src/core';
import { IncrementalCheck } from '../../src/core/check';
import { finish, locator } from '../../src/core/text';
import { checkJob, repairFileJob } from '../../src/files';
import { newSpool } from '../../src/files/node';
import { latin1, textFile } from '../support/files';
import { DENSE, textOf } from '../support/random';

async function repaired(...args) {
  const { bytes } = finish(repairFileJob(await textFile(...args), newSpool)).file.text;
  return Buffer.from(bytes.read(0, bytes.size));
}

describe('the start of a script', () => {
  it('loses its byte order mark and its CRs, along with other faults', async () =>
    assert.equal(
      String(await repaired('a.sh', Buffer.from('\uFEFF#!/bin/sh\r\nls |\xA0wc\r\n'))),
      '#!/bin/sh\nls | wc\n',
    ));
});

describe('a file that is read in blocks', () => {
  // The filler puts the faults on the edges of blocks, and makes the file longer than the blocks that are kept.
  const filler = fc.tuple(
    fc.constantFrom('a\n', '\u4E2D'),
    fc.integer({ min: 65_500, max: 65_536 }),
    fc.nat(3),
  );
  const part = fc
    .tuple(
      filler,
      textOf(
        [...DENSE, 'e\u0301', '\xC3\xA9', '\u200B', '&nbsp;', '&x;'].filter((each) => each !== '\uFFFD'),
      ),
    )
    .map(([[unit, size, blocks], faults]) => unit.repeat((size * blocks) / Buffer.byteLength(unit)) + faults);

  for (const name of ['a.xml', 'a.js', 'a.txt']) {
    it(`has the problems and the repair of the open ${name}`, async () => {
      const agrees = async (parts, encoding) => {
        const text = `<a>${parts.join('')}`;
        const encode = (each) => iconv.encode(each, encoding, { addBOM: true });
        const file = await textFile(name, encode(text));
        const found = [];
        finish(checkJob(file.text, file.options, (problem) => found.push(problem)));
        const locate = locator(text);
        assert.deepEqual(
          found.map(({ rule, severity, start, end, message, from }) => ({
            rule,
            severity,
            start,
            end,
            message,
            from,
          })),
          finish(new IncrementalCheck(text, file.options).summary(Infinity)).problems.map((problem) => ({
            ...problem,
            from: locate(problem.start),
          })),
        );
        assert.ok((await repaired(name, encode(text))).equals(encode(fixAll(text, file.options))));
      };
      const cases = [fc.array(part, { minLength: 1, maxLength: 7 }), fc.constantFrom('utf8', 'utf16be')];
      await fc.assert(fc.asyncProperty(...cases, agrees), {
        seed: 1,
        numRuns: Number(process.env.RUNS ?? 12),
        endOnFailure: true,
      });
    });
  }
});

describe('the repair of a file', () => {
  const SHIFT_JIS = '<?xml version="1.0" encoding="Shift_JIS"?>';
  for (const [what, before, after] of [
    ['mixed line ends, and a mark', '\xEF\xBB\xBF<a>\r\n&\n\r&</a>', '\xEF\xBB\xBF<a>\r\n&amp;\n\r&amp;</a>'],
    [
      'bytes that do not decode',
      '<a>\xE9& \xF0\x9F \xED\xA0\x80 &</a>\xC3',
      '<a>\xE9&amp; \xF0\x9F \xED\xA0\x80 &amp;</a>\xC3',
    ],
    [
      'a character that has two codes',
      `${SHIFT_JIS}<a>\x87\x90\x81\xE0\x95\x5C &</a>`,
      `${SHIFT_JIS}<a>\x87\x90\x81\xE0\x95\x5C &amp;</a>`,
    ],
    ['an odd byte after UTF-16', '\xFF\xFE&\0 \0x', '\xFF\xFE&\0a\0m\0p\0;\0 \0x'],
  ])
    it(`keeps ${what}`, async () => assert.deepEqual(await repaired('a.xml', latin1(before)), latin1(after)));

  for (const [what, content] of [
    ['makes no character of two stray bytes', 'a \xC3\xE2\x80\x8B\xA9 b'],
    ['leaves what decodes by accident amid another encoding', '\xB0\xB0 e\xCC\x81 \xB0\xB0'],
  ])
    it(what, async () => assert.deepEqual(await repaired('a.txt', latin1(content)), latin1(content)));

  it('writes a fix in the code page of the file', async () => {
    const settings = { 'files.encoding': 'windows1258' };
    assert.deepEqual(await repaired('a.txt', latin1('\x80 cafe\xEC'), settings), latin1('\x80 caf\xE9'));
  });
});
