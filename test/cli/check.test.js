import assert from 'node:assert/strict';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { folderWith } from '../support/files';
import { placesIn, run } from './support';

const FILES = {
  'a b/feed.xml': '<a>\r\n\u{1F600} Q&A</a>',
  'clean.txt': 'caf\xE9\n',
  'note.txt': 'zero\u200Bwidth',
};

describe('escapade check', () => {
  const folder = folderWith({ ...FILES, 'picture.png': '\0\0\x01' });

  it('checks the current folder, shows the invisible, and says what it skipped', () => {
    const { status, out, err } = run(folder, 'check');
    assert.equal(status, 1);
    assert.match(
      out,
      /^note\.txt:1:5: information: .*\[invisible-character\]\n {2}\| zero\u27E8U\+200B\u27E9width$/m,
    );
    assert.equal(err, 'Skipped picture.png: it is binary.\nChecked 3 files: 2 problems in 2 files.\n');
    assert.ok(run(folder, 'check', '', { FORCE_COLOR: '1' }).out.includes('Q\x1B[7m&\x1B[0mA'));
  });

  describe('on bytes that do not decode', () => {
    const latin1 = (text) => Buffer.from(text, 'latin1');
    const folder = folderWith({
      'invalid.xml': latin1('<a>caf\xE9</a>'),
      'late.xml': latin1(`<a>${'x'.repeat(5_000_000)}\xEF\xBF\xBD\xEF\xBF</a>`),
      'code-page.xml': latin1('<?xml version="1.0" encoding="Shift_JIS"?><a>\x81 </a>'),
      'written.xml': '<a>caf\uFFFD</a>',
      'invalid.txt': latin1('caf\xE9'),
      'lenient.json': '{ "escapade.rules": { "replacement-character": "information" } }',
    });

    it('fails in XML, where they stop a parser', () => {
      for (const file of ['invalid.xml', 'late.xml', 'code-page.xml']) {
        const { status, out } = run(folder, ['check', file]);
        assert.equal(status, 1, file);
        assert.match(out, /: error: A parser stops here.*\[replacement-character\]/);
      }
      assert.equal(run(folder, 'fix invalid.xml').status, 1);
    });

    it('passes a U+FFFD that is written as such, other languages, and a severity from the settings', () => {
      for (const args of ['written.xml', 'invalid.txt', '--config lenient.json invalid.xml']) {
        const { status, out } = run(folder, `check ${args}`);
        assert.equal(status, 0, args);
        assert.match(out, /: information: /);
      }
    });
  });

  it('gives JSON, with each file once', () => {
    const [{ message, ...rest }, ...others] = JSON.parse(
      run(folder, ['check', '--format=json', `${folder}/a b`, 'a b/feed.xml']).out,
    );
    assert.deepEqual(
      [rest, others],
      [{ file: 'a b/feed.xml', line: 2, column: 5, rule: 'xml-bare-ampersand', severity: 'error' }, []],
    );
    assert.match(message, /&/);
    assert.equal(run(folder, 'check --format json clean.txt').out, '[]\n');
  });

  it('gives SARIF that its schema accepts', () => {
    const inPackage = createRequire(require.resolve('@microsoft/jest-sarif'));
    const ajv = new (inPackage('ajv'))({ schemaId: 'auto', format: 'full' });
    ajv.addMetaSchema(inPackage('ajv/lib/refs/json-schema-draft-04.json'));
    const validate = ajv.compile(inPackage('./schemas/sarif-2.1.0-rtm.5.json'));
    const logs = ['.', 'clean.txt'].map((path) =>
      JSON.parse(run(folder, `check --format sarif ${path}`).out),
    );
    for (const log of logs) assert.ok(validate(log), ajv.errorsText(validate.errors));
    assert.equal(validate({ ...logs[0], runs: [{}] }), false);
    const { artifactLocation, region } = logs[0].runs[0].results[1].locations[0].physicalLocation;
    assert.equal(artifactLocation.uri, 'a%20b/feed.xml');
    assert.deepEqual(region, { startLine: 2, startColumn: 5, endLine: 2, endColumn: 6 });
  });

  it('gives annotations for GitHub', () =>
    assert.match(
      run(folderWith({ 'a,b:%.xml': '&' }), 'check --format github').out,
      /^::error file=a%2Cb%3A%25\.xml,line=1,endLine=1,col=1,endColumn=2,title=xml-bare-ampersand::.+\n$/,
    ));

  it('exits with 0, 1 or 2', () => {
    for (const [args, status] of Object.entries({
      'check note.txt picture.png': 0,
      'check --fail-on information note.txt': 1,
      'check --fail-on never': 0,
      'check missing.xml .': 2,
      'check picture.png': 2,
      'check --format yaml': 2,
      'check --language xlm': 2,
      'check --config missing.json': 2,
      'check --what': 2,
      'check --help': 0,
      chekc: 2,
    })) {
      const result = run(folder, args);
      assert.equal(result.status, status, args);
      assert.doesNotMatch(result.err, /cli\.js/, args);
    }
  });

  it('reads standard input, even if a rule asks about all of it', () => {
    assert.deepEqual(placesIn(run(folder, 'check --format json --stdin-name a.xml -', '&')), [
      'a.xml:1:1 xml-bare-ampersand',
    ]);
    const long = `<a>&what;\n${'<b>text</b>\n'.repeat(400_000)}&</a>`;
    assert.deepEqual(placesIn(run(folder, 'check --format json --language xml -', long)), [
      '<stdin>:1:4 xml-undeclared-entity',
      '<stdin>:400002:1 xml-bare-ampersand',
    ]);
  });

  it('follows the settings, from any folder of the project', () => {
    const settings = `\uFEFF// With comments.
      { "escapade.allowedCharacters": ["U+200B"], "escapade.exclude": ["data"], "files.associations": { "*.feed": "xml" },
        "[toml]": { "escapade.rules.control-character": "off" }, }`;
    const files = {
      'data/a.xml': '&',
      'src/a.feed': '&',
      'src/a.toml': '# \x01',
      'src/a.txt': 'a\u200Bb \x01',
    };
    const project = folderWith({
      ...files,
      '.vscode/settings.json': settings,
      'ci.json': '{"escapade.exclude":["src"]}',
    });
    assert.deepEqual(placesIn(run(`${project}/src`, 'check --format json . ../data/a.xml')), [
      'a.feed:1:1 xml-bare-ampersand',
      'a.txt:1:5 control-character',
    ]);
    assert.deepEqual(placesIn(run(project, 'check --format json --config ci.json')), [
      'data/a.xml:1:1 xml-bare-ampersand',
    ]);
    fs.writeFileSync(`${project}/.vscode/settings.json`, '{\n"a" 1}');
    assert.match(run(project, 'check').err, /settings\.json cannot be used: .* at line 2, column 5/);
  });

  it('keeps the order of many files, which several threads check', () => {
    const names = Array.from({ length: 4000 }, (_, at) => `${1000 + at}.xml`);
    const many = folderWith(
      Object.fromEntries(names.map((name, at) => [name, '& '.repeat(at === 3000 ? 7000 : 1)])),
    );
    const found = JSON.parse(run(many, 'check --format json').out).map(({ file }) => file);
    assert.equal(found.length, 10_999);
    assert.deepEqual([...new Set(found)], names);
  });
});

describe('names and contents', () => {
  const text =
    '\x1B[2J \x9B1m & \x07\n::error::made up\n##[error]made up & ##vso[task.x]\n\r::notice::& \u202E';
  const folder = folderWith({
    '::warning::a.xml': text,
    'b\x1B[31m\n::error::##[error].xml': text,
    '::\x1B.bin': '\0',
  });

  for (const args of [
    'check',
    'check --format json',
    'check --format sarif',
    'check --format github',
    'fix --diff',
    'inspect',
    'inspect --format json',
    'fix',
  ]) {
    it(`stay text in ${args}`, () => {
      const { out, err } = run(folder, args, text);
      assert.ok((out + err).length > 100);
      const lines = (out + err).replace(/^::\w+ file=.*?,title=[\w-]+::/gm, (start) =>
        args.endsWith('github') ? start.slice(2) : start,
      );
      assert.doesNotMatch(lines, /[\0-\b\v-\x1F\x7F-\x9F\u202E]|^\s*::|##\w*\[/m);
    });
  }
});
