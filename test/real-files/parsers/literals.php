<?php
// For each file named in `list`, prints a line of JSON: its literals, or null if it does not parse.
// Only tokens that hold no code are evaluated.
error_reporting(0);

function literals(string $code): array {
    $found = [];
    $opener = '';
    foreach (PhpToken::tokenize($code, TOKEN_PARSE) as $token) {
        if ($token->is([T_START_HEREDOC, ord('"'), ord('`')])) $opener = $token->text;
        if ($token->is(T_CONSTANT_ENCAPSED_STRING)) $value = eval("return $token->text;");
        elseif (!$token->is(T_ENCAPSED_AND_WHITESPACE)) continue;
        elseif (str_contains($opener, "'")) $value = $token->text;
        else $value = eval("return <<<END_OF_PIECE\n$token->text \nEND_OF_PIECE;");
        $found[] = ['source' => $token->text, 'hex' => bin2hex($value)];
    }
    return $found;
}

foreach (file('list', FILE_IGNORE_NEW_LINES) as $name) {
    try {
        echo json_encode(literals(file_get_contents($name)), JSON_INVALID_UTF8_SUBSTITUTE), "\n";
    } catch (CompileError) {
        echo "null\n";
    }
}
