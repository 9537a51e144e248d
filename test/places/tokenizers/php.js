import { run } from '../../oracles/run';

/** Only tokens that hold no code are evaluated. Offsets count bytes. */
const PROGRAM = `<?php
error_reporting(0);
foreach (json_decode(file_get_contents('texts')) as $text) {
  try { $tokens = PhpToken::tokenize($text, TOKEN_PARSE); } catch (CompileError) { echo "null\\n"; continue; }
  $places = [];
  foreach ($tokens as $at => $token) {
    if ($token->is([T_START_HEREDOC, ord('"'), ord('\`')])) $opener = $token->text;
    if ($token->is([T_VARIABLE, T_COMMENT])) $places[] = [$token->pos + 1];
    if ($token->is(T_CONSTANT_ENCAPSED_STRING)) $places[] = [$token->pos + strlen($token->text) - 1, eval("return $token->text;")];
    if (!$token->is(T_ENCAPSED_AND_WHITESPACE)) continue;
    if ($opener === '"') $places[] = [$token->pos, eval("return \\"$token->text\\";")];
    elseif ($tokens[$at - 1]->is(T_START_HEREDOC) && $tokens[$at + 1]->is(T_END_HEREDOC))
      $places[] = [$token->pos, eval("return $opener$token->text{$tokens[$at + 1]->text};")];
  }
  echo json_encode($places, JSON_INVALID_UTF8_SUBSTITUTE), "\\n";
}`;

function placesIn(files) {
  const texts = JSON.stringify(files.map(({ text }) => text));
  return run({ 'main.php': PROGRAM, texts }, ['php', 'main.php']).map((line, index) => {
    const bytes = Buffer.from(files[index].text);
    let [byte, offset] = [0, 0];
    return JSON.parse(line)?.map(([next, value]) => {
      [byte, offset] = [next, offset + bytes.toString('utf8', byte, next).length];
      return { offset, value };
    });
  });
}

export const tokenizers = [{ name: 'PHP', judge: 'PHP', files: /\.(?:php|phtml)$/, placesIn }];
