import assert from 'node:assert/strict';
import { languageOfValue } from '../../../src/core/fragments';

/** Model-labelled. */
const VALUES = {
  json: ['{"a": 1}', ' [\n {"a": [] }]', '[1, 2]', '["a"]', '{}', '[]', '{"cut": "sho'],
  xml: [
    '<?xml version="1.0"?><a/>',
    '<soap:Envelope xmlns:soap="s">',
    '<note><to>A</to></note>',
    '<svg/>',
    '<a><c>1</c></a>',
  ],
  html: [
    '<!DOCTYPE html>',
    '<p>Hi</p>',
    '<a href="b">c</a>',
    'Click <b>here</b>',
    '<div class="a"><x-y></x-y></div>',
  ],
  sql: [
    'SELECT 1 FROM t',
    'SELECT 1',
    'select a, b\nfrom t where a = 1',
    'select * from t',
    'insert into t (a) values (1)',
    '-- all\nupdate t set a = 1',
    'with a as (select 1) select 2',
    'CREATE TABLE t (a int)',
    'DROP TABLE t',
  ],
  markdown: [
    '# Title\n\nText',
    'See [this](a.md).',
    'Run:\n```js\nconst a = 1;\n```',
    'You are **kind**.',
    'Do:\n- one\n- two',
  ],
  shellscript: [
    '#!/bin/bash\nls',
    'set -e\nmake',
    'npm ci && npm test',
    'echo "$A" | grep b',
    '# build\ndocker build -t a .',
    'tsc && mocha --bail',
  ],
  javascript: [
    'const a = 1;',
    'function f(a) { return a; }',
    "alert('a')",
    'items.map((a) => a.b)',
    '#!/usr/bin/env node',
  ],
  plaintext: [
    '',
    'Hello, world',
    'Select a file from the list',
    'Update your settings',
    'let me know',
    '[INFO] started',
    '{name} is here',
    'a < b',
    '<unknown>',
    'cat and dog',
    'Delete from your account now?',
    '[1] A note',
  ],
};

describe('the language of a value', () => {
  for (const [languageId, values] of Object.entries(VALUES))
    it(languageId, () =>
      assert.deepEqual(
        values.filter((value) => languageOfValue(value).languageId !== languageId),
        [],
      ),
    );
});
