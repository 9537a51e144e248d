import assert from 'node:assert/strict';
import fc from 'fast-check';
import { pasteAt } from '../../../src/core';
import { DENSE, textOf } from '../../support/random';
import { rubyValues } from '../compilers';
import { readsBack } from './pasting';

const pieces = ['#@x', '#$x', '\nA\n', '()', '\0'];

describe('Ruby reads back', () => {
  readsBack('both quotes, and symbols', 'ruby', {
    samples: [
      '"\u27E6a\\n\\u{e9 41}\\xC3\\xA9\\101\\"#\u27E7"',
      '"#{f("}")}\u27E6a#\u27E7#{x}"',
      '"#@x\u27E6 b\u27E7"',
      '"\u27E6a\u27E7#$x"',
      "'\u27E6a\\\\\\'\\n\u27E7'",
      '"\u27E6a\nb\\\nc\u27E7"',
      ':"\u27E6a\u27E7"',
      ":'\u27E6a\u27E7'",
      '"\u27E6a\r\nb\u27E7"',
    ],
    read: rubyValues,
    pieces,
  });
  readsBack('percent literals', 'ruby', {
    samples: [
      '%q(\u27E6a(b)\\)\\n\u27E7)',
      '%Q[\u27E6a[b]\\n\u27E7]',
      '%(a(\u27E6b\u27E7#{x})c)',
      '%{\u27E6a{}\u27E7}',
      '%q|\u27E6a\\|\u27E7|',
      '%s<\u27E6a\u27E7>',
      '%!\u27E6\u27E7!',
    ],
    read: rubyValues,
    pieces,
  });
  readsBack('lists of words', 'ruby', {
    samples: ['%w[a \u27E6b\\ c\u27E7 d]', '%W(\u27E6a\\t\u27E7#{x} d)', '%i{\u27E6ab\u27E7 c}'],
    read: rubyValues,
    pieces,
    mayRefuse: /[^\P{Cc}\t\n]/u,
  });
  readsBack('heredocs', 'ruby', {
    samples: [
      '<<A\n\u27E6a\\n\n A\u27E7\n   last\nA\n',
      '<<-"A"\n\u27E6  a\u27E7\n  the last line\n  A\n',
      '<<~A\n  \u27E6a\n\n    b\n  c\u27E7\n  the last line\n  A\n',
      '<<~A\n  \u27E6a\u27E7#{x}\n    b\nA\n',
      '<<~A\n    #{f(\n"")}\u27E6a\n\n   b\u27E7\n   last\nA\n',
      'f(<<A, <<~B) # "\na\nA\n  \u27E6b\n  c\u27E7\n  last line\nB\n',
      '<<~A\r\n  \u27E6a\r\n  b\u27E7\r\n  last line\r\nA\r\n',
    ],
    read: rubyValues,
    pieces,
    // A line of spaces would move the margin in Ruby 3.1.
    mayRefuse: /^[ \t]*\n|\n[ \t]+\n/,
  });
  readsBack('heredocs without escapes', 'ruby', {
    samples: ["<<'A'\n\u27E6a\\n#{x}\u27E7\n  last\nA\n", "<<~'A'\n  a\u27E6b\\\n   c\u27E7\n  last\nA\n"],
    read: rubyValues,
    pieces,
    mayRefuse: /\r|\nA\n|^[ \t\n]|\n /,
  });

  it('ruby: a pattern matches the pasted text and no more', () => {
    const texts = fc.sample(textOf([...DENSE, ...pieces, ...'*|^.\b', '&&'], 5).filter(Boolean), {
      seed: 1,
      numRuns: 100,
    });
    const cases = [
      '/\\A@\\z/',
      '%r{\\A(?:@)\\z}',
      '%r!\\A @ # a\n\\z!x',
      '%r-\\A@\\z-',
      '/\\A[@]+\\z/',
    ].flatMap((pattern) =>
      texts.map((text) => {
        const source = pasteAt(pattern.replace('@', ''), pattern.indexOf('@'), text, { languageId: 'ruby' });
        const subject = `[${[...text].map((char) => char.codePointAt(0))}].pack('U*')`;
        return { text, source: `r = ${source}; r.match?(${subject} + 'q') ? 'more' : ${subject}[r]` };
      }),
    );
    rubyValues(cases.map(({ source }) => source)).forEach((value, at) =>
      assert.equal(value, cases[at].text, cases[at].source),
    );
  });
});
