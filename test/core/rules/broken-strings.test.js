import { accepts, flags, offers } from '../../support/findings';

const { raw } = String;
const RULE = 'invalid-escape';

describe(RULE, () => {
  for (const [id, open, close] of [
    ['json', '{"a": "', '"}'],
    ['toml', 'cmd = "', '"'],
    ['yaml', 'path: "', '"'],
    ['java', 'f("', '");'],
    ['python', 'f("', '")'],
    ['kotlin', 'f("', '")'],
    ['csharp', 'f("', '");'],
  ])
    for (const path of [raw`D:\Utils\run.cmd`, raw`C:\temp\My Files\Users\new`, 'C:\\Users\\'])
      flags(id, open + path + close, `${RULE} ${path}`, open + path.replaceAll('\\', '\\\\') + close);
  flags('json', raw`"\\host\share"`, raw`${RULE} \\host\share`, raw`"\\\\host\\share"`);
  flags('json', raw`".\bin\Debug"`, raw`${RULE} .\bin\Debug`, raw`".\\bin\\Debug"`);
  flags('properties', raw`a=C:\users\b`, raw`${RULE} C:\users\b`, raw`a=C:\\users\\b`);
  flags('java', '// C:\\users', `${RULE} \\u`, '// C:\\\\users');
  offers('json', raw`"C:\temp\new.txt"`, RULE, raw`"C:\\temp\\new.txt"`);
  offers('python', raw`"C:\data\file.txt"`, RULE, raw`"C:\\data\\file.txt"`);
  offers('json', raw`"^\d+"`, RULE, raw`"^\\d+"`);
  offers('json', raw`"it\'s"`, RULE, `"it's"`);
  offers('json', raw`"no C:\data\n"`, RULE, raw`"no C:\\data\n"`);
  accepts('json', raw`["C:\\Users\\a", "A:\nfoo", "x:\tb", "D:\nyes\nno"] // C:\Users`);
  accepts('python', raw`r"C:\Users", "C:\data", "\d", b"C:\Users"`);
  accepts('toml', raw`a = 'C:\Users'`);
  accepts('yaml', raw`a: C:\Users`);
  accepts('java', '// \\u0041 \\\\users');
});

describe('unescaped-control', () => {
  flags('json', '{\n\t"a":\t"b\tc"}', 'unescaped-control \t', '{\n\t"a":\t"b\\tc"}');
  flags('toml', 'a = "b\f\tc"', 'unescaped-control \f', 'a = "b\\f\tc"');
  flags('yaml', 'a: "b\x1B[0m"', 'unescaped-control \x1B', 'a: "b\\e[0m"');
  accepts('python', '"a\tb"');
});

describe('android-apostrophe', () => {
  const android = { fileName: 'app/res/values/strings.xml' };
  const string = (text) => `<resources><string name='a'>${text}</string></resources>`;
  flags(android, string("Chef's menu"), "android-apostrophe '", string("Chef\\'s menu"));
  flags(android, string('<b>a</b>&apos;s'), 'android-apostrophe &apos;', string("<b>a</b>\\'s"));
  flags(android, string(`"<b>a's</b>"`), "android-apostrophe '", string(`"<b>a\\'s</b>"`));
  accepts(android, string(`"<![CDATA[<b>a's</b>]]>"`));
  accepts(android, string(`"Chef's" \\' <!-- it's -->`));
  accepts(android, `<resources><item name="a">'</item></resources>`);
  accepts('xml', string("Chef's"));
});
