import { parse } from 'parse5';
import { nodesOf } from '../../support/trees';
import { fromUtf8Hex, run } from '../run';
import { readsBack } from './pasting';

const PROGRAM = `<?php
$a = 'A'; $u = ['k' => 'K']; $o = (object) ['p' => 'P']; $f = fn($x) => $x;
foreach (json_decode(file_get_contents('sources')) as $source) {
  ob_start();
  try { eval('?>' . $source); } catch (Throwable) { echo 'fails'; }
  echo bin2hex(ob_get_clean()), "\\n";
}`;

const printed = (sources) =>
  run({ 'main.php': PROGRAM, sources: JSON.stringify(sources) }, ['php', 'main.php']).map(fromUtf8Hex);
const pieces = ['$a', '{$a}', '->p', '[0]', '?>', '<?php ', 'END', '\nEND', '\n END;'];
const reads = (title, literals) =>
  readsBack(title, 'php', {
    samples: literals.map((literal) => `<?php echo ${literal};`),
    read: printed,
    pieces,
  });

describe('PHP reads back', () => {
  reads('single quotes', ["'\u27E6a\\'\\b\\\\\n$a\u27E7'", '"{$f(\'\u27E6a\u27E7\')}"']);
  reads('double quotes', [
    '"\u27E6a\\x4\\1\\q$ {\\u{e9}\u27E7"',
    '"$a\u27E6 -\u27E7$u[k]"',
    '"$o->p\u27E6\u27E7{$u["k"]}"',
    '"\u27E6a\r\nb\u27E7$a"',
  ]);
  reads('heredocs', [
    '<<<END\n\u27E6a\\"\\n\nEN\u27E7\nEND',
    '<<<"END"\n  \u27E6a\n\n   b\u27E7$a\n  END',
    '<<<END\r\n\t$a\u27E6\r\n\tb\u27E7\r\n\tEND',
    '<<<END\n\u27E6\u27E7\n  END',
  ]);
  reads('nowdocs', ["<<<'END'\n\u27E6a\\n$a\nEN\u27E7\nEND", "<<<'END'\n  \u27E6a\n\n  b\u27E7\n  END"]);
  readsBack('the page around the code', 'php', {
    samples: [
      '<p title="<?= "a" ?>\u27E6b&lt;\u27E7">',
      "<?php if (1) { ?>\n<p title='\u27E6\u27E7'><?php } ?>",
    ],
    read: (sources) =>
      printed(sources).map(
        (page) => nodesOf(parse(page)).find(({ tagName }) => tagName === 'p').attrs[0].value,
      ),
    pieces,
  });
});
