import assert from 'node:assert/strict';
import { check } from '../../../src/core';

describe('limits are said aloud', () => {
  const rulesIn = (text) => check(text, { languageId: 'xml' }).map((finding) => finding.rule);
  it('for a flood of marks', () => assert.deepEqual(rulesIn(`a${'\u0301'.repeat(50_000)}`), ['check-limit']));
  it('for a reference that is all zeros', () =>
    assert.deepEqual(rulesIn(`&#${'0'.repeat(5000)}65;`), ['check-limit']));
  it('for too many entities', () =>
    assert.deepEqual(rulesIn(`<!DOCTYPE a [${'<!ENTITY e "">'.repeat(10_001)}]><a>&x;</a>`), [
      'check-limit',
    ]));
});
