import { parse } from 'yaml';
import { eachWith, readsBack } from './pasting';

const pieces = [
  'true',
  'no',
  '1.0',
  '~',
  '- ',
  '? ',
  '---',
  '[',
  ']',
  ',',
  '!',
  '&',
  '|',
  '>',
  '\t',
  '\n ',
  '\x85',
];

/** The value is that of `k`, wherever it stands. It must be the same in both versions, and `z` must be unharmed. */
const valueOf = (pick) =>
  eachWith((source) => {
    const [current, old] = ['1.2', '1.1'].map((version) => parse(source, { version, logLevel: 'error' }));
    if (source.includes('z: end') && current.z !== 'end') throw new Error('The next entry has changed.');
    return pick(current) === pick(old) ? pick(current) : new Error('YAML 1.1 reads another value.');
  });
const ofKey = valueOf(({ k }) => k ?? '');
const withCrlf = (samples) => [...samples, ...samples.map((each) => each.replaceAll('\n', '\r\n'))];
const mayRefuse = /\p{Cs}/u;

describe('The yaml package reads back', () => {
  readsBack('plain and quoted scalars', 'yaml', {
    samples: withCrlf([
      'k: \u27E6\u27E7\nz: end\n',
      'k: \u27E6\u27E7 # c\nz: end\n',
      'k: \u27E6a b:c#d\u27E7 # c\nz: end\n',
      'k:\n  \u27E6ab\n  c\n\n  d\u27E7\nz: end\n',
      "k: '\u27E6a''b \\\n  c\u27E7'\nz: end\n",
      'k: "\u27E6a\\"\\x41 \\\n  \\ b\n\n  c\u27E7"\nz: end\n',
    ]),
    read: ofKey,
    pieces,
    mayRefuse,
  });

  readsBack('block scalars', 'yaml', {
    samples: withCrlf([
      'k: |\n\u27E6  a\n\n    b\n  # c\u27E7\n\nz: end\n',
      'k: |-\n\u27E6    a\n    b\u27E7\nz: end\n',
      'k: |+\n\u27E6  a\n\u27E7\nz: end\n',
      'k: |2\n\u27E6   a\n  b\u27E7\nz: end\n',
      'k: >\n\u27E6  a\n  b\n\n  c\n   d\n  e\u27E7\nz: end\n',
      'k: >-\n\u27E6  a b\u27E7\nz: end\n',
      'k: |\n\u27E6  \u27E7\nz: end\n',
    ]),
    read: ofKey,
    pieces,
    mayRefuse,
  });

  readsBack('items of sequences', 'yaml', {
    samples: [
      'k:\n- \u27E6\u27E7\n- b\nz: end\n',
      'k:\n  - \u27E6ab\u27E7\nz: end\n',
      'k:\n  - &a |\n\u27E6    ab\u27E7\n  - c\nz: end\n',
      'k: [\u27E6\u27E7]\nz: end\n',
      'k: [\u27E6a b\u27E7, c]\nz: end\n',
      'k: [ "\u27E6a\u27E7" ]\nz: end\n',
    ],
    read: valueOf(({ k }) => k[0] ?? ''),
    pieces,
    mayRefuse,
  });

  readsBack('values in nested mappings', 'yaml', {
    samples: [
      'k: {a: \u27E6b\u27E7, c: d}',
      'k: {a: \u27E6\u27E7}',
      'k:\n  a: |\n\u27E6     b\u27E7\n  c: d\n',
    ],
    read: valueOf(({ k }) => k.a ?? ''),
    pieces,
    mayRefuse,
  });

  readsBack('keys', 'yaml', {
    samples: [
      '\u27E6a b\u27E7: c\nz: end',
      '"\u27E6a\u27E7": c',
      "'\u27E6a\u27E7': c",
      '{\u27E6ab\u27E7: c}',
    ],
    read: valueOf((map) => Object.keys(map)[0]),
    pieces,
    mayRefuse,
  });
});
