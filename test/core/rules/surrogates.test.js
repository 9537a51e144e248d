import { accepts, flags } from '../../support/findings';

describe('surrogates', () => {
  flags(
    'plaintext',
    '\uD83D\u{1F600}\uDE00',
    ['unpaired-surrogate \uD83D', 'unpaired-surrogate \uDE00'],
    '\u{1F600}',
  );
  flags('json', '"a\\ud83d"', 'unpaired-surrogate-escape \\ud83d', '"a"');
  flags('json', '"\\\\ud83d\\ude00"', 'unpaired-surrogate-escape \\ude00', '"\\\\ud83d"');
  flags('json', '"\\ud83d\\ud83d\\ude00"', 'unpaired-surrogate-escape \\ud83d', '"\\ud83d\\ude00"');
  flags('typescript', '`\\u{D83D}`', 'unpaired-surrogate-escape \\u{D83D}');
  flags('java', '"[\\ud83d"', 'unpaired-surrogate-escape \\ud83d');
  flags('properties', 'a=\\ud83d', 'unpaired-surrogate-escape \\ud83d', 'a=');
  accepts('json', '["\\\\ud83d", "\\ud83d\\ude00"]');
  accepts('javascript', '/[\\uD800-\\uDBFF]\\uD83D/; // \\uD800');
  accepts('javascript', 'RegExp("[\\uD800-\\uDBFF][\\uDC00-\\uDFFF]|\\ud83c[\\udffb\\udffc]")');
  accepts('java', 'c >= \'\\uD800\' + "\\uD83D" + "\\uDE00"');
  accepts('javascript', 'c >= "\\uD800" && c <= "\\uDBFF"');
  accepts('csharp', '@"\\ud83d"');
  accepts('python', '"\\ud83d"');
});
