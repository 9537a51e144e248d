import { accepts, flags, offers } from '../../support/findings';

describe('faults that are written as escapes or references', () => {
  flags('xml', '<a>&#146;</a>', 'control-character &#146;', '<a>&#x2019;</a>');
  flags('json', '"it\\u0092s"', 'control-character \\u0092', '"it\\u2019s"');
  offers('json', '"cafe\\u0301"', 'not-nfc', '"caf\\u00e9"');
  offers('xml', '<a>cafe&#x301;</a>', 'not-nfc', '<a>caf&#xE9;</a>');
  offers('json', '"user\\u200bname"', 'invisible-character', '"username"');
  flags('json', '"caf\\ufffd"', 'replacement-character \\ufffd');
  accepts('json', '["\\u0092", "\\u200b", "\\n\\u0301", "\\ufffd", "it\\\\u0092s"]');
  accepts('xml', '<?xml version="1.1"?><a>it&#146;s<![CDATA[e&#x301;]]></a>');
  for (const id of ['javascript', 'java', 'python']) accepts(id, '"it\\u0092s cafe\\u0301 user\\u200bname"');
});

describe('escaped-twice', () => {
  const RULE = 'escaped-twice';
  offers('xml', '<a>&amp;amp;</a>', RULE, '<a>&amp;</a>');
  offers('xml', '<a>caf&amp;eacute;</a>', RULE, '<a>caf&#xE9;</a>');
  offers('html', '<p>it&amp;#39;s', RULE, '<p>it&#39;s');
  offers('json', '"caf\\\\u00e9"', RULE, '"caf\\u00e9"');
  offers('html', '<a href="/my%2520file">', RULE, '<a href="/my%20file">');
  accepts('xml', '<a>&lt;p&gt;R&amp;amp;D&lt;/p&gt;</a>');
  accepts('html', '<code>&amp;amp;</code><a href="/go?to=/a%2520b">');
  accepts('javascript', '"&amp;amp; caf\\\\u00e9"');
});
