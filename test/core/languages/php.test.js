import { asks, fixesTo, leaves, pastes, pastesAs, reads, rewrites } from '../../support/places';

describe('PHP', () => {
  pastes('php', '<?php "\u2038";', `"it's" $a\n`, `\\"it's\\" \\$a\\n`);
  pastes('php', "<?php '\u2038';", `"it's" $a\n`, `"it\\'s" $a\n`);
  pastes('php', `<?php "{$u['\u2038']}";`, "it's", "it\\'s");
  pastes('php', '<?php "$a\u2038";', 'b', '\\x62');
  pastes('php', '<?php <<<A\n  a\u2038\n  A;', '"\n$b', '"\n  \\$b');
  pastes('php', "<?php <<<A\nA; '\u2038';", "'", "\\'");
  pastesAs('php', "<?php <<<'A'\n\u2038\nA;", 'A', '<?php "A";');
  reads('php', '<?php "Hi\u2038 $name\\n";', 'Hi ');
  rewrites('php', '<?php "Hi\u2038 $name\\n";', '$ ', '<?php "\\$ $name\\n";');
  asks('php', '<?php "$a[\u20380]";');
  asks('php', '<?php `\u2038`;');

  pastes('php', '<?php // a ?><p>\u2038</p>', "it's <?", "it's &lt;?");
  pastes('php', '<a href="<?= $a["b"] ?>?q=\u2038">', '&', '%26');
  pastes('php', `<script>f("<?= g('\u2038') ?>")</script>`, "'", "\\'");

  fixesTo('php', '<?php "a\u200Bb";', '<?php "a\\u{200B}b";');
  leaves(
    'php',
    '<?php $a\u200Bb = 1; $o->c\u200Bd = 2; echo "$a\u200Bb $o->c\u200Bd {$a\u200Bb} ${a\u200Bb}";',
  );
  leaves('php', '<?php echo "$c[\u2126]";');
  leaves('php', '<?php ?>a\u200Bb');
});
