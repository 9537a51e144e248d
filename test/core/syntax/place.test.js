import assert from 'node:assert/strict';
import { IncrementalCheck } from '../../../src/core/check/incremental';
import { contextAt, quotedInLine, regionAt } from '../../../src/core/syntax/place';
import { finish } from '../../../src/core/text/job';
import { marked } from '../../support/text';

/** `expected` is the format to write with, or the kind of place where there is none for certain. */
function place(languageId, source, expected, region) {
  it(`${languageId}: ${source}`, () => {
    const { text, offset } = marked(source, '|');
    for (const chunkLength of [1, 3, 1000]) {
      const lexed = new IncrementalCheck(text, { languageId }, chunkLength);
      finish(lexed.update());
      const context = contextAt(lexed, offset);
      assert.equal(context.format && !context.caveat ? context.format : `(${context.kind})`, expected);
      const span = finish(regionAt(lexed, offset));
      assert.equal(span && text.slice(span.start, span.end), region);
    }
  });
}

describe('the place of the cursor', () => {
  place('xml', '<a>x &amp; |y</a>', 'xml-text', 'x &amp; y');
  place('xml', '<a>|</a>', 'xml-text', '');
  place('xml', '<a b=\'|x "y" > z\'/>', 'xml-attribute', 'x "y" > z');
  place('xml', '<a q="x < 1 & y<z|"/>', 'xml-attribute', 'x < 1 & y<z');
  place('xml', '<a><![CDATA[<b>|]]></a>', 'xml-cdata', '<b>');
  place('xml', '<a><![CD|ATA[x]]></a>', '(markup)');
  place('xml', '<a |b="c"/>', '(markup)');
  place('xml', '<!-- "|" -->', '(comment)');
  place('html', "<p>it's |1 < 2</p>", 'html', "it's 1 < 2");
  place('html', '<a title="|x">', 'html', 'x');
  place('html', '<a onclick="f(\'|x\')">', 'html', "f('x')");
  place('html', '<SCRIPT src="a">let a = "|x"</SCRIPT>', 'javascript-html', 'x');
  place('html', "<script>// it's</script><p>|x", 'html', 'x');
  place('html', '<script type="application/json">"|x"</script>', 'json', 'x');
  place('json', '{"a\\"": "|x\\\\"}', 'json', 'x\\\\');
  place('json', '{"a": |"x"}', '(code)');
  place('javascript', "f(/[\"/]/, '|x')", 'javascript', 'x');
  place('javascript', 'a / b + "|/"', 'javascript', '/');
  place('javascript', '// it\'s\n"unclosed\n"|x"', 'javascript', 'x');
  place('typescript', '`a${ {b: "}"} }|c`', 'javascript-template', 'c');
  place('typescript', '`a${f("|x")}`', 'javascript', 'x');
  place('javascript', 'String.raw`|x`', '(raw)', 'x');
  place('javascript', 'return`|x`', 'javascript-template', 'x');
  place('javascript', 'a = /|x/', 'regex', 'x');
  place('typescriptreact', '<a title="|x"/>', '(attribute)', 'x');
  place('javascriptreact', '<p>Don\'t {f("|x")}</p>', 'javascript', 'x');
  place('java', 'f(\'"\', "|x")', 'java', 'x');
  place('java', "'|x'", 'java-char', 'x');
  place('java', '"""\n|x"""', 'java', '\nx');
  place('python', "# it's\n'''a'|b'''", 'python', "a'b");
  place('python', 'r"|x"', '(raw)', 'x');
  place('python', 'f"|a{x}"', 'python', 'a');
  place('python', 'for"|x"', 'python', 'x');
  place('cpp', '1\'000 + "|x"', 'c', 'x');
  place('cpp', 'R"a()"|)a" "y"', '(raw)', ')"');
  place('csharp', '@"a""\\" + "|x"', 'csharp', 'x');
  place('csharp', '$"{f("a")}|x"', 'csharp', 'x');
  place('go', '`"\\` + "|x"', 'go', 'x');
  place('go', '`|x`', '(raw)', 'x');
  place('rust', 'fn f<\'a>() { /* /* */ " */ "|x" }', 'rust', 'x');
  place('rust', 'r#"a"|b"#', '(raw)', 'a"b');
  place('php', 'it\'s <?php echo "|x"; ?>', 'php', 'x');
  place('php', '<?php <<<A\n"|x"\nA;', 'php', '"x"');
  place('properties', '# a=b\nk\\=y = |a\\\n b\nc=d', 'properties', 'a\\\n b');
  place('properties', 'k|ey=a', 'properties');
  place('plaintext', '"|x"', '(prose)');

  it('finds the quotes in a line of a language that it does not know', () => {
    const { text, offset } = marked('it\'s body="{\\"a\\":|1}" next="b"', '|');
    const { start, end } = quotedInLine(text, offset);
    assert.equal(text.slice(start, end), '{\\"a\\":1}');
    assert.equal(quotedInLine(text, end + 3), undefined);
  });
});
