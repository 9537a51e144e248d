import { accepts, flags, offers } from '../../support/findings';

const RULE = 'html-reference';

describe(RULE, () => {
  flags('html', '&#55357;&#56832;', `${RULE} &#55357;&#56832;`, '&#x1F600;');
  offers('html', 'a&nbps;b', RULE, 'a&nbsp;b');
  offers('html', 'a&#0;', RULE, 'a');
  offers('html', '&#20AC;', RULE, '&#x20AC;');
  offers('html', '<p>/a?b=1&copy=2', RULE, '<p>/a?b=1&amp;copy=2');
  offers('html', '<p>/a?b=1&region=2', RULE, '<p>/a?b=1&amp;region=2');
  offers(
    'vue',
    '<template><a href="?b=1&reg_id=2"/></template>',
    RULE,
    '<template><a href="?b=1&amp;reg_id=2"/></template>',
  );
  accepts('html', '<a href="?b=1&copy=2&region=3">AT&T; R&D &nbsp &copy 2020 &#146; &check;</a>');
  accepts('html', '<script>a &nbps; b</script><!-- &#0; -->{{ &#0; }}');
});
