import assert from 'node:assert/strict';
import fc from 'fast-check';
import { check } from '../../../src/core';
import { initialState, scanChunk } from '../../../src/core/check/chunk';
import { IncrementalCheck } from '../../../src/core/check/incremental';
import { toProblem } from '../../../src/core/check/report';
import { Survey } from '../../../src/core/check/survey';
import { subjectOf } from '../../../src/core/rules/parts/subject';
import { finish } from '../../../src/core/text/job';
import { forAll, textOf } from '../../support/random';

const CHARACTERS = [
  ...'e \n\x01\u0301\u0323\u200B\u202E\u202C\u05D0\uFFFD\xE9',
  '\uD83D',
  '\uDE00',
  '\xC3\xB6',
  '\u{E0041}',
  ...'\u201C\u201D\u2013\uFF0C\u0441\u0434\xAD\t',
  'C:\\U',
  '\r\n',
  '# escapade-disable-line\n',
  '// escapade-disable-next-line not-nfc\n',
  '<!-- escapade-disable-line -->',
  '/* escapade-disable control-character */',
];
const PIECES = {
  dart: [...'"\'\\r}', "'''", '${', '/*', '*/'],
  kotlin: [...'"\'\\$}', '"""', '${', "${'$'}", '/*', '*/'],
  powershell: [...'"\'`#)\u201C', '$(', '@"\n', '\n"@', '<#', '#>'],
  ruby: [...'"\'\\/?#()}:', '#{', '#@', '%q(', '%(', '<<A', '<<~A', '\nA\n', '\n=begin ', '\n=end'],
  swift: [...'"\\#/)=', '"""\n', '\\(', '/*', '*/'],
  yaml: [...'"\'[]{},#\\\xA0', 'a: ', '- ', '\n  ', 'run: ', '|\n', '>2\n', '{{', '}}', '---'],
  shellscript: [...'"\'`\\#;()}', 'a ', '$(', '${', "$'", '<<A', '<<-"A"', '\nA\n', 'case ', 'esac', 'a='],
  dockerfile: [...'"#\\', '\nRUN ', '\\\n', ' <<A', '\nA\n'],
  toml: [...'"\'=#[\\\xA0', '"'.repeat(3), "'".repeat(3)],
  json: [...'"\\:,', '\\u0092', '\\u0301', '/*', '*/'],
  lua: ['-- escapade-disable-next-line'],
  csv: [...',;"'],
  sql: [...'"\'\\`', '--', '/*', '*/', '$$', '$a$', "E'", "q'[", ']'],
  dotenv: [...'"\'=#\\'],
  ini: [...'"=;#'],
  gitconfig: [...'"=;\\'],
  xml: [
    ...'<>&;"\'=-]/',
    '<a b="',
    '<a>',
    '</a>',
    '<!--',
    '-->',
    '--',
    '<![CDATA[',
    ']]>',
    '<?p',
    '?>',
    '&e;',
    '&#55349;',
    '&#146;',
    '&amp;amp;',
    '&#56476;',
    '<!DOCTYPE a [',
    '<!ENTITY e "',
    '">',
    '<?xml version="1.1" encoding="latin1"?>',
    ...['{{', '}}', '<%', '%>', '${', '}', '#if(', ')', '##', '<#a', '&u;'.repeat(4)],
  ],
  typescriptreact: [
    ...'"\'`/\\[]{}=(',
    '${',
    '/*',
    '*/',
    '//',
    '\\ud83d',
    '\\ude00',
    '(<a',
    '<b>',
    '>',
    '</a>',
    'if(',
    ')',
    'String.raw',
  ],
  python: [...'"\'\\{}:()#\xA0', 'f"', 'rb"', "f'''", '"""'],
  java: [...'"\'\\\xA0', '"""', '//', '\\ud83d'],
  cpp: [...'"\'\\<>1L\xA0', 'R"a(', ')a"', '//', '#include '],
  csharp: [...'"\'\\{}:($@', '$"', '$$"""', '"""', '\\ud83d'],
  snippets: [...'"\\[]\xA0', '"body":', '\\ud83d'],
  html: [
    ...'"\'<>=',
    '<script>',
    '</script>',
    '<a onclick="',
    '<!--',
    '-->',
    '{{',
    '}}',
    '<%',
    '%>',
    '<style>',
    '<title>',
    '<a b=',
    '&nbps;',
  ],
  vue: [...'"<>=', '<a :b="', '{{', '}}', '<p v-pre>', '<script>', '</script>'],
  svelte: [...'"`<>={}', '<a b=', '{/if}'],
  scss: [...'"\\)}', 'url(', '#{', '//', '/*', '*/'],
  less: [...'"\\)}~', 'url(', '@{a'],
  markdown: [...'`*_[]|>\\<"', '\n```', '\n- ', '\n\n', '    ', '](', ')', '\n-|-\n', '# ', '<div>', '---\n'],
  properties: [...'=:#\\', '\\ud83d', '\\ude00'],
  rust: [...'"\'\\#\xA0', 'r#"', '/*', '*/'],
  php: [...'"\'\\', '<?php ', '?>', '<<<A', '\nA', '$a', '{$', '}', '[', '<a b='],
};

/** A document whose text can be swapped, and that counts what is read from it. */
function documentOf(text) {
  return {
    text,
    unitsRead: 0,
    get length() {
      return this.text.length;
    },
    slice(start, end) {
      this.unitsRead += end - start;
      return this.text.slice(start, end);
    },
  };
}

function edit(document, checker, start, removed, inserted) {
  document.text = document.text.slice(0, start) + inserted + document.text.slice(start + removed);
  checker.edit(start, removed, inserted.length);
}

const problemsOf = (findings) =>
  findings.map(({ rule, severity, start, end, message }) => ({ rule, severity, start, end, message }));

function assertFollowsEdits(options, text, edits, chunkLength) {
  const document = documentOf(text);
  const checker = new IncrementalCheck(document, options, chunkLength);
  finish(checker.update());
  for (const [place, length, inserted, isInterrupted] of edits) {
    const start = Math.floor((place / 1000) * document.length);
    edit(document, checker, start, Math.min(length, document.length - start), inserted);
    if (isInterrupted) checker.update().next();
    else finish(checker.summary(Infinity));
  }
  const expected = check(document.text, options);
  assert.deepEqual(finish(checker.summary(Infinity)), {
    problems: problemsOf(expected),
    total: expected.length,
  });
  const early = expected.filter((finding) => finding.start <= 200);
  assert.deepEqual(checker.findingsIn(0, 200, Infinity), early);
}

function outcomeOf(options, text, end, subject = subjectOf(text, options)) {
  const problems = [];
  const visit = (report) => problems.push(toProblem(report, 0));
  const { exit, reach } = scanChunk(
    text,
    subject,
    { start: 0, end },
    initialState(subject),
    new Survey(),
    visit,
  );
  return { subject, exit, reach, problems };
}

describe('the incremental check', () => {
  for (const [languageId, pieces] of Object.entries(PIECES)) {
    const options = { languageId, encoding: 'utf8' };
    const short = [...pieces, ...CHARACTERS];
    const editsOf = (text) =>
      fc.array(fc.tuple(fc.nat(1000), fc.nat(6), text, fc.boolean()), { maxLength: 6 });

    it(`equals a full check of ${languageId} after any edits, wherever the chunks are cut`, () =>
      forAll([textOf(short, 50), editsOf(textOf(short, 3)), fc.integer({ min: 1, max: 9 })], (...values) =>
        assertFollowsEdits(options, ...values),
      ));

    it(`equals a full check of ${languageId} where constructs outreach the margins`, () => {
      const long = [
        ...short,
        ...['x', ' ', '\u0301', '-'].map((char) => char.repeat(1100)),
        'word '.repeat(1500),
        'x'.repeat(16_380),
      ];
      forAll(
        [textOf(long, 120), editsOf(textOf(long, 3))],
        (text, edits) => assertFollowsEdits(options, text, edits, 3000),
        60,
      );
    });

    it(`depends on no more of ${languageId} past a chunk than it says`, () => {
      const gap = fc.tuple(
        fc.constantFrom('x', ' ', '\n', 'word ', '# a\n', '\u0301'),
        fc.integer({ min: 0, max: 6000 }),
      );
      forAll(
        [textOf(short, 12), textOf(short, 2), gap, textOf(short, 30), textOf(short, 30)],
        (head, next, [filler, length], ...tails) => {
          const text = head + next + filler.repeat(length).slice(0, length) + tails[0];
          const { reach, ...outcome } = outcomeOf(options, text, head.length);
          const other = text.slice(0, head.length + reach).padEnd(head.length + reach);
          if (!text.startsWith(other)) return;
          assert.deepEqual(outcomeOf(options, other + tails[1], head.length, outcome.subject), {
            reach,
            ...outcome,
          });
        },
      );
    });
  }

  it('reads no more after a keystroke in a large file than in a small one', () => {
    const [small, large] = [10_000, 200_000].map((lines) => {
      const document = documentOf('<a b="c">d &amp; e</a>'.repeat(lines));
      const checker = new IncrementalCheck(document, { languageId: 'xml' });
      finish(checker.summary(1000));
      document.unitsRead = 0;
      edit(document, checker, 110_009, 0, '&');
      assert.equal(finish(checker.summary(1000)).total, 1);
      return document.unitsRead;
    });
    assert.equal(large, small);
  });

  for (const [languageId, opening, filler, closing] of [
    ['html', '<a b="{{ "', 'x', '" }}'],
    ['html', '{% comment %}<a b="', 'x', '{% endcomment %}'],
    ['xml', '<a b="<c>', 'x', '">'],
    ['xml', '<!-- -- ', 'x', '-->'],
    ['xml', '---\n<a\n', 'x', '\n---\n'],
    ['xml', '<a><%&', 'x', '%>'],
    ['ini', 'a = "', 'x', '"\n'],
    ['markdown', 'a `b', 'x', '`'],
    ['markdown', '---\na: ', 'x', '\n---\n'],
    ['ruby', 'list <<ITEM\n', 'x', '\nITEM\n'],
    ['yaml', 'a: \n', '#\n', ' b: c\n'],
    ['plaintext', '\u202E', 'x', '\u202C'],
  ]) {
    it(`hears of a distant edit that changes how ${JSON.stringify(opening)} is read in ${languageId}`, () => {
      const document = documentOf(opening + filler.repeat(3500 / filler.length));
      const checker = new IncrementalCheck(document, { languageId }, 1);
      const startOf = (each) => [
        finish(each.summary(9)),
        Array.from(opening, (_, at) => each.checkpointAt(at + 1)),
      ];
      const before = startOf(checker);
      edit(document, checker, document.length, 0, closing);
      const expected = startOf(new IncrementalCheck(document, { languageId }, 1));
      assert.notDeepEqual(before, expected);
      assert.deepEqual(startOf(checker), expected);
    });
  }

  it('counts what it does not show, and shows errors first', () => {
    const checker = new IncrementalCheck(`${'e\u0301'.repeat(30_000)}&`, { languageId: 'xml' });
    const { problems, total } = finish(checker.summary(10));
    assert.deepEqual([total, problems.length, problems.at(-1).rule], [30_001, 10, 'xml-bare-ampersand']);
  });
});
