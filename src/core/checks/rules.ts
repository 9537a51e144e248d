// Every rule. The settings and docs/rules.md are generated from this list.
import type { Severity } from './finding';

interface Rule {
  readonly severity: Severity;
  readonly what: string;
  readonly why: string;
  /** Invisible characters are shown as <U+XXXX>. */
  readonly example: string;
  readonly fix: string;
}

export const RULES = {
  'xml-illegal-character': {
    severity: 'error',
    what: 'A character that the XML version of the document does not allow.',
    why: 'A parser stops at it, wherever it stands.',
    example: '<a>x<U+0008>y</a>',
    fix: 'Remove it, or replace it with U+FFFD or a space. U+000B and U+000C become a space. XML 1.1 gets a reference.',
  },
  'xml-illegal-reference': {
    severity: 'error',
    what: 'A reference to a character that XML does not allow.',
    why: 'Writing such a character as a reference does not make it legal.',
    example: '<a>&#0;</a>',
    fix: 'Remove it, or replace it with a reference to U+FFFD or with a space.',
  },
  'xml-surrogate-references': {
    severity: 'error',
    what: 'One character written as two references to its UTF-16 halves.',
    why: 'Some Java serializers write this, and no parser reads it.',
    example: '<a>&#55349;&#56476;</a>',
    fix: 'Write one reference.',
  },
  'xml-malformed-reference': {
    severity: 'error',
    what: 'A reference that lacks its semicolon, or has wrong digits.',
    why: 'A parser cannot tell where it ends or what it means.',
    example: '<a>&#FF11;</a>',
    fix: 'Complete the reference where its meaning is plain; else escape the ampersand.',
  },
  'xml-bare-ampersand': {
    severity: 'error',
    what: 'An ampersand that starts no reference.',
    why: 'In text and attribute values, every ampersand starts one.',
    example: '<a href="?a=1&b=2"/>',
    fix: 'Escape it.',
  },
  'xml-undeclared-entity': {
    severity: 'error',
    what: 'An entity that is not declared, where no external DTD could declare it.',
    why: "XML knows five entities. HTML's names are not among them.",
    example: '<a>&nbsp;</a>',
    fix: 'Write an HTML name as a numeric reference; else escape the ampersand.',
  },
  'xml-bare-less-than': {
    severity: 'error',
    what: 'A less-than sign that opens no tag, or stands in an attribute value.',
    why: 'A parser takes it for the start of markup.',
    example: '<a>1 < 2</a>',
    fix: 'Escape it. Fix All leaves what looks like a tag with a mistake in it.',
  },
  'xml-cdata-end': {
    severity: 'error',
    what: 'The end marker of a CDATA section in ordinary text.',
    why: 'XML reserves the sequence.',
    example: '<a>x[y[0]]>1</a>',
    fix: 'Escape its last character.',
  },
  'xml-comment-hyphens': {
    severity: 'error',
    what: 'Two hyphens in a row inside a comment.',
    why: 'XML allows them only at the end of a comment.',
    example: '<!-- run with --force -->',
    fix: 'Put a space between them. Fix All leaves a comment that may just be unclosed.',
  },
  'unpaired-surrogate': {
    severity: 'error',
    what: 'Half of a UTF-16 surrogate pair.',
    why: 'It is no character. UTF-8 cannot hold it, and saving turns it into U+FFFD.',
    example: 'a<U+D83D>b',
    fix: 'Remove it, or replace it with U+FFFD.',
  },
  'unpaired-surrogate-escape': {
    severity: 'warning',
    what: 'An escape for half of a surrogate pair, in a string of JSON, JavaScript, TypeScript, Java, C# or properties.',
    why: 'It is what remains of an emoji that was cut in two, and strict parsers reject it. Patterns, bounds and char literals are exempt.',
    example: '"a\\ud83d"',
    fix: 'Remove it, or replace it with the escape for U+FFFD. Code may mean it, so Fix All removes it only from JSON and properties.',
  },
  'not-nfc': {
    severity: 'warning',
    what: 'Text that is not in Unicode Normalization Form C.',
    why: 'It looks the same as the normalized text, but compares, sorts and searches differently.',
    example: 'cafe<U+0301>',
    fix: 'Normalize it. Where that would change syntax, write the character as an escape. Fix All leaves CJK compatibility ideographs, the order of Hebrew points, and XML names.',
  },
  'control-character': {
    severity: 'warning',
    what: 'A control character outside XML; in XML, a C1 control that betrays Windows-1252.',
    why: 'It cannot be seen, and is seldom meant. Terminal sequences in logs and form feeds in source are exempt.',
    example: 'it<U+0092>s',
    fix: 'Remove it, or write the Windows-1252 character that it stood for. U+000B and U+000C become a space.',
  },
  'bidi-control': {
    severity: 'warning',
    what: 'A direction override, embedding or isolate that is left open on its line, or reaches across code.',
    why: 'It can make code read differently from how it runs. An embedding in front of right-to-left text is exempt.',
    example: '/* <U+202E> } if (admin) */',
    fix: 'Remove it, or write it as an escape.',
  },
  'invisible-character': {
    severity: 'information',
    what: 'A zero-width space, a byte order mark in mid-text, hidden tag characters, or a no-break space where syntax needs a space.',
    why: 'It makes equal-looking text differ, and can carry hidden text. What emoji and scripts need is exempt.',
    example: 'user<U+200B>name',
    fix: 'Remove it. A no-break space becomes a space.',
  },
  mojibake: {
    severity: 'information',
    what: 'UTF-8 that was read as Windows-1252 or Latin-1.',
    why: 'Each character turned into two to four wrong ones. It is reported only when nearly certain.',
    example: 'L\u00C3\u00B6schen',
    fix: 'Restore the characters, or reopen the file as UTF-8.',
  },
  'encoding-mismatch': {
    severity: 'warning',
    what: "An XML declaration that disagrees with the editor's encoding where it matters, or a character that the file's encoding cannot hold.",
    why: 'A parser reads other text than you see, or saving destroys characters.',
    example: '<?xml version="1.0" encoding="ISO-8859-1"?> in a file opened as UTF-8',
    fix: 'Reopen the file in the right encoding, correct the declaration, or write the character as an escape.',
  },
  'replacement-character': {
    severity: 'information',
    what: 'U+FFFD, which stands where bytes could not be decoded.',
    why: 'If the file was opened in the wrong encoding, saving it destroys the original characters.',
    example: 'caf<U+FFFD>',
    fix: 'Reopen the file in the right encoding.',
  },
  'check-limit': {
    severity: 'information',
    what: 'A place where the text exceeds a limit of the checker.',
    why: 'What was not checked is said, so that silence always means no fault.',
    example: 'more than 1,000 combining marks in a row',
    fix: 'None.',
  },
} as const satisfies Record<string, Rule>;

export type RuleId = keyof typeof RULES;

export const RULE_IDS = Object.keys(RULES) as RuleId[];
