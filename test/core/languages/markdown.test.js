import { asks, fixesTo, leaves, pastes, pastesAs, reads, refuses } from '../../support/places';

describe('Markdown', () => {
  pastes('markdown', 'Hello \u2038', '*a* b_c \u00E9 & <d>', '\\*a\\* b_c \u00E9 & \\<d>');
  pastes('markdown', 'a \u2038\r\nb', 'c\n# d', 'c\r\n\\# d');
  for (const source of [
    '\u2038',
    'a\n\u2038',
    'a\n\u2038\nb',
    'a\n\n\u2038\n\nb',
    '# a\n\u2038\nb',
    '- a\n- \u2038',
  ])
    pastes('markdown', source, '1. *a*', '1\\. \\*a\\*');
  pastes('markdown', 'a **\u2038** b', 'c', 'c');
  pastes('markdown', 'a \u2038`b`', 'c ', 'c ');
  pastes('markdown', 'a\u2038[b](c)', '!', '\\!');
  pastes('markdown', '**a:**\u2038', 'b', '&#x62;');
  refuses('markdown', '**a\u2038**b', '.');
  reads('markdown', '> a\\*\u2038 \n> b', 'a*\nb');

  pastes('markdown', '[a](\u2038)', 'b(1', 'b\\(1');
  pastesAs('markdown', '[a](\u2038)', 'b c', '[a](<b c>)');
  pastes('markdown', '[a](b?q=\u2038)', 'c )', 'c%20%29');
  pastes('markdown', '[a]: b "\u2038"', '"*', '\\"*');
  pastes('markdown', 'a | b\n-|-\n| \u2038 | c', 'd|\ne', 'd\\|&#xA;e');
  pastes('markdown', 'a | b\n-|-\n`c\u2038` | d', '|', '\\|');

  pastes('markdown', 'a `\u2038`', '*\\', '*\\');
  pastesAs('markdown', '`a\u2038`', '`', '`` a` ``');
  refuses('markdown', '`a\u2038`', '\n');
  pastes('markdown', '1. a\n   ```\n   \u2038\n   ```', '*\nb', '*\n   b');
  pastesAs('markdown', '```js\n\u2038\n```\n', '```', '````js\n```\n````\n');
  // A code span ends in the block that it starts in.
  pastes('markdown', 'a ```b\n```\nc\u2038\n```', '*', '*');
  pastes('markdown', '# a `b\nc\u2038` d', '*', '\\*');
  pastes('markdown', 'a `b\n---\nc\u2038` d', '*', '\\*');
  pastes('markdown', 'a `b\n2. c\u2038` d', '*', '*');
  pastes('markdown', '-\n\n    a\u2038', '*', '*');
  pastes('markdown', '- a\n\n    b\u2038', '*', '\\*');
  pastes('markdown', 'a\n\n    b\u2038', '*', '*');
  pastes('markdown', '<div>\na\u2038\n</div>', '*<', '*&lt;');
  reads('markdown', '    a\u2038\n\n    b\n\nc', 'a\n\nb');
  pastes('markdown', 'a <img alt="\u2038">', '*"\n', '*&quot;&#xA;');
  pastesAs('markdown', '[a]: b\u2038', ' >', '[a]: <b \\>>');
  asks('markdown', '---\na: \u2038\n---\n');

  fixesTo('markdown', 'a\u200Bb `c\u200Bd` e\u0301', 'ab `c\u200Bd` \u00E9');
  leaves('markdown', '```\ne\u0301 caf\xC3\xA9\n```\n\n    a\u200Bb\n\n<code>a\u200Bb</code>');
});
