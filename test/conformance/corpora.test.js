import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { check, escape, fixAll, inspect, unescape } from '../../src/core';
import { applyEdits } from '../../src/core/text/edits';
import { finish } from '../../src/core/text/job';
import { normalizeJob } from '../../src/core/unicode/normalize';
import { graphemes } from '../../src/core/unicode/graphemes';
import { shown } from '../support/text';

const read = (name) => fs.readFileSync(path.join(process.env.CORPORA, name), 'utf8');
const dataLines = (name) =>
  read(name)
    .split('\n')
    .map((line) => line.replace(/#.*/, '').trim())
    .filter((line) => /^[^@]/.test(line));
const fromHex = (digits) =>
  String.fromCodePoint(...digits.match(/[0-9A-F]+/g).map((each) => parseInt(each, 16)));

const PLAIN = { languageId: 'plaintext' };
const XML = { languageId: 'xml' };

describe('html5lib', () => {
  it('agrees on all 4,617 references', () => {
    const cases = JSON.parse(read('html5lib-entities.json'));
    assert.equal(cases.length, 4617);
    for (const { input, output } of cases)
      assert.equal(unescape('html', input, { legacyNames: true }), output, input);
  });
});

describe('JSONTestSuite', () => {
  it('agrees on every string, with and without the built-in parser', () => {
    const cases = JSON.parse(read('json-strings.json'));
    assert.ok(cases.length > 40);
    for (const { id, text } of cases) {
      const body = text.slice(text.indexOf('"') + 1, text.lastIndexOf('"'));
      const [value] = [JSON.parse(text)].flat();
      assert.equal(unescape('json', body), value, id);
      assert.equal(unescape('json', `\n${body}`), `\n${value}`, id);
      assert.equal(JSON.parse(`"${escape('json', value, { ascii: true })}"`), value, id);
      assert.equal(
        check(text, { languageId: 'json' }).some(({ rule }) => rule === 'unpaired-surrogate-escape'),
        !value.isWellFormed(),
        id,
      );
    }
  });
});

describe('the W3C XML conformance suite', () => {
  const documents = (wellFormed) =>
    JSON.parse(read('xmlconf.json')).filter((each) => each.wellFormed === wellFormed);
  const hasError = ({ text }) => check(text, XML).some(({ severity }) => severity === 'error');
  const ids = (list) => list.map(({ id }) => id);

  it('has an error in each of the 209 ill-formed documents', () => {
    assert.equal(documents(false).length, 209);
    assert.deepEqual(ids(documents(false).filter((each) => !hasError(each))), []);
  });

  it('has none left in them after Fix All', () =>
    assert.deepEqual(ids(documents(false).filter(({ text }) => hasError({ text: fixAll(text, XML) }))), []));

  it('has no error in any of the 724 well-formed ones', () => {
    assert.equal(documents(true).length, 724);
    assert.deepEqual(ids(documents(true).filter(hasError)), []);
  });
});

describe('NormalizationTest.txt', () => {
  it('agrees with not-nfc, its fixes and Normalize on every column', () => {
    const lines = dataLines('NormalizationTest.txt');
    assert.ok(lines.length > 19_000);
    for (const line of lines) {
      const columns = line.split(';').slice(0, 5).map(fromHex);
      columns.forEach((text, column) => {
        const expected = columns[column < 3 ? 1 : 3];
        const findings = check(text, PLAIN).filter(({ rule }) => rule === 'not-nfc');
        assert.equal(findings.length > 0, text !== expected, line);
        assert.equal(
          applyEdits(
            text,
            findings.flatMap(({ fixes }) => fixes[0].edits),
          ),
          expected,
          line,
        );
        assert.equal(finish(normalizeJob(text, 'NFKD')), columns[4], line);
      });
    }
  });
});

describe('GraphemeBreakTest.txt', () => {
  it('agrees on every boundary', () => {
    const lines = dataLines('GraphemeBreakTest.txt');
    assert.ok(lines.length > 700);
    for (const line of lines) {
      const clusters = line.split('\xF7').filter(Boolean).map(fromHex);
      const text = clusters.join('');
      assert.deepEqual(
        [...graphemes(text)].map(({ start, end }) => text.slice(start, end)),
        clusters,
        line,
      );
      const byUnit = clusters.flatMap((cluster) => Array(cluster.length).fill(cluster));
      assert.deepEqual(
        byUnit.map((_, offset) => inspect(text, offset).text),
        byUnit,
        line,
      );
    }
  });
});

describe('real files', () => {
  const LANGUAGES = { '.xml': 'xml', '.xhtml': 'xhtml', '.properties': 'properties', '.txt': 'plaintext' };
  // CLDR has typed one Russian word with a Latin c.
  const FAULTS = { 'cldr-ru.xml': ['54262: mixed-script, information'] };
  for (const name of fs.readdirSync(path.join(process.env.CORPORA, 'real'))) {
    it(`${name} has no finding but for its known faults`, () => {
      const findings = check(read(`real/${name}`), {
        languageId: LANGUAGES[path.extname(name)],
        encoding: 'utf8',
      });
      assert.deepEqual(
        findings.slice(0, 5).map(({ start, rule, severity }) => `${start}: ${rule}, ${severity}`),
        FAULTS[name] ?? [],
      );
    });
  }

  it('names every emoji sequence', () => {
    const sequences = dataLines('real/emoji-test.txt').map((line) => fromHex(line.split(';')[0]));
    const unnamed = sequences.filter(
      (text) => [...text.replaceAll('\uFE0F', '')].length > 1 && !inspect(text, 0).name,
    );
    assert.deepEqual(unnamed.map(shown), []);
  });
});
