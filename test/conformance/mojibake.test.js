import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { check, escape, fixAll } from '../../src/core';
import { garble, PAGES } from '../support/garble';

const corpus = (name) => JSON.parse(fs.readFileSync(path.join(process.env.CORPORA, name), 'utf8'));

/** The translators' own slips are to stay, so that the result can be compared with what they typed. */
const severities = { 'not-nfc': 'off', 'invisible-character': 'off', 'control-character': 'off' };
const PLAIN = { languageId: 'plaintext', severities };
const XML = { languageId: 'xml', severities };

const hasMojibake = (text, options) => check(text, options).some(({ rule }) => rule === 'mojibake');

function assertRestores(share, texts, options, garbled) {
  const restored = texts.filter((text) => fixAll(garbled(text), options) === text);
  assert.ok(restored.length >= share * texts.length, `${restored.length} of ${texts.length}`);
}

describe('mojibake in translations', () => {
  const languages = Object.values(corpus('translations.json'));
  const source = `<source>${'Plain text that keeps the messages apart. '.repeat(3)}</source>`;
  const unit = (message) => `<unit>${source}\n<target>${escape('xml-text', message)}</target></unit>\n`;
  const files = languages.map((messages) => `<file>\n${messages.map(unit).join('')}</file>\n`);

  for (const page of PAGES) {
    const share = page === 'windows-1252' ? 0.98 : 0.95;
    it(`restores ${share * 100}% of the files that were read as ${page}`, () =>
      assertRestores(share, files, XML, (text) => garble(text, page)));
  }

  it('restores 98% of the files that were garbled twice', () =>
    assertRestores(0.98, files, XML, (text) => garble(garble(text))));

  it('restores 98.5% of single lines', () => assertRestores(0.985, languages.flat(), PLAIN, garble));

  it('raises no alarm on any file or line as it was typed, or in capitals', () => {
    const texts = [...files, ...languages.flat()].flatMap((text) => [text, text.toUpperCase()]);
    assert.deepEqual(
      texts.filter((text) => hasMojibake(text, PLAIN)),
      [],
    );
  });
});

describe("ftfy's cases", () => {
  const cases = corpus('mojibake.json');
  const fixed = (text, options) => fixAll(text, { languageId: 'plaintext', ...options });

  it('restores at least 103 of the 112, as ftfy does', () => {
    const garbled = cases.filter(({ text, right }) => text !== right);
    assert.equal(garbled.length, 112);
    const restored = garbled.filter(({ text, right }) => fixed(text) === right);
    assert.ok(restored.length >= 103, `${restored.length}`);
  });

  it('changes just one of the 49 to leave alone, a title that is garbled on purpose', () => {
    const changed = cases.filter(({ text, right }) => text === right && fixed(text, { severities }) !== text);
    assert.deepEqual(
      changed.map(({ text }) => text.slice(0, 6)),
      ['Bremer'],
    );
  });
});
