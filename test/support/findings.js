import assert from 'node:assert/strict';
import { check, fixAll } from '../../src/core';
import { applyEdits } from '../../src/core/text';
import { shown } from './text';

const optionsFor = (language) => (typeof language === 'string' ? { languageId: language } : language);

/** Declares a test: the text has exactly these findings, as "rule flagged-text", and Fix All gives `fixed`. */
export function flags(language, text, expected, fixed = text) {
  const options = optionsFor(language);
  it(`${options.languageId ?? options.fileName} ${shown(text.slice(0, 80))}`, () => {
    const findings = check(text, options).map(({ rule, start, end }) => `${rule} ${text.slice(start, end)}`);
    assert.deepEqual(findings.map(shown), [expected].flat().map(shown));
    assert.equal(shown(fixAll(text, options)), shown(fixed));
    assert.equal(fixAll(fixed, options), fixed);
  });
}

export const accepts = (language, text) => flags(language, text, []);

/** Declares a test: the text has one finding, of this rule. Its first fix gives `fixed`, and Fix All leaves it. */
export function offers(language, text, rule, fixed) {
  const options = optionsFor(language);
  it(`${options.languageId ?? options.fileName} ${shown(text.slice(0, 80))}`, () => {
    const findings = check(text, options);
    assert.deepEqual(
      findings.map((finding) => finding.rule),
      [rule],
    );
    assert.equal(shown(applyEdits(text, findings[0].fixes[0].edits)), shown(fixed));
    assert.deepEqual(check(fixed, options), []);
    assert.equal(fixAll(text, options), text);
  });
}
