import assert from 'node:assert/strict';
import { check, fixAll } from '../../../src/core';
import { identify } from '../../../src/core/languages/identify';
import { asks, pastes, pastesAs, reads, refuses } from '../../support/places';
import { shown } from '../../support/text';

describe('YAML', () => {
  pastes('yaml', 'key: \u2038', 'a: b', '"a: b"');
  pastes('yaml', 'key: \u2038\nnext: 1', "it's 5 o'clock", "it's 5 o'clock");
  pastes('yaml', 'key: \u2038', '{"a": "C:\\b"}', `'{"a": "C:\\b"}'`);
  for (const typed of ['true', '1.0', 'no', 'null', '0x1F', '1e3', '12:30', '2001-12-14'])
    pastes('yaml', '- \u2038', typed, `"${typed}"`);
  pastes('yaml', 'version: \u2038', '1.2.3', '1.2.3');
  pastes('yaml', 'port: 80\u2038', '80', '80');
  pastesAs('yaml', 'a: tr\u2038 # c', 'ue', 'a: "true" # c');
  pastesAs('yaml', 'a: [b\u2038, c]', ',', 'a: ["b,", c]');
  pastes('yaml', 'a: [\u2038]', 'b', 'b');
  pastesAs('yaml', 'a\u2038: b', ' #', '"a #": b');
  pastes('yaml', "a: '\u2038'", 'it\'s "x"', 'it\'\'s "x"');
  pastesAs('yaml', "a: 'b\u2038'", '\nc', 'a: "b\\nc"');
  asks('yaml', 'a: \u2038\n  b: c');
  asks('yaml', 'a: \u2038\n# c\n- b');
  asks('yaml', `a: \u2038\n${'# c\n'.repeat(100)}  b: c`);
  asks('yaml', 'a: *b\u2038c');
  asks('yaml', 'a: b # \u2038');
  reads('yaml', 'a: "b\nc: d\u2038', 'd');
  reads('yaml', 'a: [b,\nc: d\u2038, e', 'd, e');
  reads('yaml', '\uFEFFa: b\n  c\u2038\nd: e', 'b c');

  describe('block scalars', () => {
    pastes('yaml', 'a:\n  b: |\n    c\u2038\n  d: e', '\n\nf: "g"', '\n\n    f: "g"');
    pastes('yaml', 'a: |\r\n  b\u2038\r\n', '\nc', '\r\n  c');
    pastes('yaml', 'a: >\n  b\u2038\n', '\nc', '\n\n  c');
    pastesAs('yaml', 'a: |\n    \u2038\n\nb: c', 'x\ny', 'a: |-\n    x\n    y\n\nb: c');
    pastesAs('yaml', 'a: | # c\n  \u2038b\n', ' ', 'a: |2 # c\n   b\n');
    pastesAs('yaml', 'a: |\n  b\u2038\nc: d', '\x1B', 'a: "b\\e\\n"\nc: d');
    pastesAs('yaml', 'a: |\n  b\n\u2038', 'c', 'a: |-\n  b\n  c\n');
    pastesAs('yaml', 'a: |\n  \u2038', 'c', 'a: |-\n  c\n');
    pastes('yaml', 'a: |\n  b\u2038', '\nc', '\n  c');
    reads('yaml', 'a: |\n  b\u2038\n\nc: d', 'b\n');
    reads('yaml', 'a: |\n  b\n\u2038c: d', 'c');
    asks('yaml', 'a:\n  b: |\n    c\n\u2038  d: e');
  });

  describe('Compose files', () => {
    const compose = { languageId: 'yaml', fileName: 'app/docker-compose.dev.yml' };
    pastes(compose, 'a: \u2038', 'p$w', 'p$$w');
    pastesAs(compose, 'a: ${B:-c}\u2038', ': $', 'a: "${B:-c}: $$"');
    reads('dockercompose', 'a: "$B $$c\u2038 ${D}"', ' $c ');
    asks(compose, 'a: ${B\u2038}');
  });

  describe('workflows', () => {
    const workflow = { fileName: '.github/workflows/ci.yml' };
    const step = (lines, runner = 'ubuntu-latest') =>
      `jobs:\n  a:\n    runs-on: ${runner}\n    steps:\n      - ${lines.join('\n        ')}\n`;
    asks(workflow, "a: ${{ b('\u2038') }}");
    reads(workflow, "a: ${{ b('}}') }} c\u2038", ' c');
    pastes(workflow, 'a: \u2038', '${{ b }}', "${{ '$' }}{{ b }}");
    pastes(workflow, step(['run: |', '  echo \u2038']), '"$a"', '"$a"');
    pastes(workflow, step(['run: |', '  echo "\u2038"']), '"$a"\nb', '\\"\\$a\\"\n          b');
    pastes(workflow, step(['run: |', `  ${'echo x; '.repeat(400)}echo '\${{ a }} \u2038'`]), "'", "'\\''");
    pastes(workflow, step(['run: echo "\u2038"']), '$a', '\\$a');
    pastes(workflow, step(['name: echo "\u2038"']), '$a', '$a');
    asks(workflow, step(['run: echo "\u2038"', 'shell: pwsh']));
    asks(workflow, step(['run: echo "\u2038"'], 'windows-latest'));
    pastes(workflow, step(['shell: bash', 'run: echo "\u2038"'], 'windows-latest'), '$', '\\$');
    it('are known by their first lines too', () =>
      assert.equal(identify({ languageId: 'yaml' }, step(['run: a'])).id, 'github-actions-workflow'));
  });

  describe('template code', () => {
    asks('yaml', 'a: {{ .Values.b | default "\u2038" }}');
    asks('yaml', 'a: {{ .Values.b }}-\u2038');
    asks('yaml', 'a: "{{ include "\u2038" . }}"');
    pastes('yaml', 'a: "{{ include "b" . }} \u2038"', '"', '\\"');
    pastes('yaml', '{{- if .a }}\nb: "\u2038"\n{{- end }}', '"', '\\"');
    refuses('yaml', 'a: b-{{ .c }}\u2038', ': ');
    pastesAs('yaml', 'a: b {{ c }}\u2038', ': ', 'a: "b {{ c }}: "');
    pastes('yaml', 'a: "\u2038"', '{{b}}', '{{b}}');
  });

  describe('Fix All', () => {
    const fixed = (text) => fixAll(text, { languageId: 'yaml' });
    it('mends values and comments', () => assert.equal(fixed('a: b\u200Bc # d\u200Be'), 'a: bc # de'));
    for (const text of [
      'run: cut -d\x01 -f1',
      'a:\n  - run: |\n      echo a\u200Bb\n',
      'script:\n- a\n- "b\u200Bc"\n',
      'a: {run: b\u200Bc}',
      'ab: 1\na\u200Bb: 2',
      '{"\u2126": 1, "\u03A9": 2}',
      'a: {{ b "c\u200Bd" }}',
      'a: "{{ b | split(\'c\u200Bd\') }}"',
      'a: \u200B*b',
      'a: -\u200B b',
      'a: b:\u200B c',
      'a: b \u200B#c',
      'a:\n- b\u200B: 1\n  \u200Bb: 2',
      `ab: 1\n${'# c\n'.repeat(600)}a\u200Bb: 2`,
      '{\n  a: 1, bc: 2,\n  "b\u200Bc": 3\n}',
      'a: |\n  \u200B b\n  c\n',
    ])
      it(`leaves ${shown(text.slice(-50))}`, () => {
        assert.notDeepEqual(check(text, { languageId: 'yaml' }), []);
        assert.equal(fixed(text), text);
      });
    it('mends the start of a scalar', () =>
      assert.equal(fixed('a: \xE8\xA8\u201A\xE9\u2013\xB1\nb:\n- \u200Bc\n'), 'a: \u8A02\u95B1\nb:\n- c\n'));
    it('mends a key that has no twin in its mapping', () =>
      assert.equal(fixed('ab: 1\nc:\n  a\u200Bb: 2\n  d: 3\n'), 'ab: 1\nc:\n  ab: 2\n  d: 3\n'));
    it('mends what follows a script', () =>
      assert.equal(fixed('- run: a\n  name: b\u200Bc\n'), '- run: a\n  name: bc\n'));
  });
});
