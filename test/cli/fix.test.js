import assert from 'node:assert/strict';
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { folderWith, latin1 } from '../support/files';
import { CLI, run } from './support';

const read = (folder, name) => fs.readFileSync(`${folder}/${name}`, 'latin1');

describe('escapade fix', () => {
  it('fixes a folder, touches no other file, and lists what is left', () => {
    const folder = folderWith({ 'a.xml': latin1('<a>\xE9 &\r\n\n</a>'), 'b.xml': '<a>&what;</a>' });
    const { ino, mtimeMs } = fs.statSync(`${folder}/b.xml`);
    const { status, err } = run(folder, 'fix');
    assert.equal(read(folder, 'a.xml'), '<a>\xE9 &amp;\r\n\n</a>');
    assert.deepEqual(
      [fs.statSync(`${folder}/b.xml`).ino, fs.statSync(`${folder}/b.xml`).mtimeMs],
      [ino, mtimeMs],
    );
    assert.match(err, /^b\.xml:1:4: error/m);
    assert.match(err, /^a\.xml:1:4: error: A parser stops here/m);
    assert.deepEqual([status, run(folderWith({ 'a.xml': '<a>&</a>' }), 'fix a.xml').status], [1, 0]);
  });

  it('works on a pipe, and writes to --output', () => {
    const folder = folderWith({ 'a.xml': '&', 'clean.xml': '<a/>' });
    assert.deepEqual(
      run(folder, 'fix --language xml -', latin1('\xEF\xBB\xBF& \xFF')).bytes,
      latin1('\xEF\xBB\xBF&amp; \xFF'),
    );
    for (const name of ['a', 'clean'])
      assert.equal(run(folder, `fix ${name}.xml --output ${name}.out`).status, 0);
    assert.deepEqual(
      ['a.xml', 'a.out', 'clean.out'].map((name) => read(folder, name)),
      ['&', '&amp;', '<a/>'],
    );
    for (const args of ['fix . --output b', 'fix a.xml --output none/b'])
      assert.equal(run(folder, args).status, 2);
  });

  it('gives a diff that Git applies, with the same result', () => {
    const files = {
      'a b.xml': latin1(`&\r\n${'<b>\xE9</b>\n'.repeat(7)}& \x01\n\n&`),
      'caf\xE9/#.xml': '\uFEFF<a>\n&\n</a>\n',
    };
    const withEscape = { ...files, 'c.xml': '<a>\x1B</a>\n' };
    for (const [given, more] of [
      [files, []],
      [withEscape, ['--output', '../patch']],
    ]) {
      const [fixed, patched] = [folderWith(given), folderWith(given)];
      const { status, bytes } = run(patched, ['fix', '--diff', ...more]);
      assert.equal(status, 1);
      execFileSync('git', ['apply', ...more.slice(1)], { cwd: patched, input: bytes, stdio: 'pipe' });
      run(fixed, 'fix');
      for (const name of Object.keys(given)) assert.equal(read(patched, name), read(fixed, name));
    }
  });

  it('follows a link out of the project only if it is named', () => {
    const [folder, other] = [folderWith({}), folderWith({ 'a.xml': '&' })];
    fs.symlinkSync(`${other}/a.xml`, `${folder}/a.xml`);
    assert.match(run(folder, 'fix').err, /a\.xml: it is a link to a file outside/);
    assert.equal(read(other, 'a.xml'), '&');
    run(folder, 'fix a.xml');
    assert.equal(read(other, 'a.xml'), '&amp;');
  });

  const large = (lines) => `<a>&${'<b>text</b>\n'.repeat(lines)}</a>`;

  for (const [where, lines] of [
    ['beside the file', 10_000],
    ['for the working copy', 500_000],
  ]) {
    it(`leaves the old file if there is no room ${where}`, () => {
      const folder = folderWith({ 'a.xml': large(lines) });
      const limited = ['-c', 'ulimit -f 64; exec "$@"', 'sh', process.execPath, CLI, 'fix'];
      const { status, stderr } = spawnSync('sh', limited, { cwd: folder, encoding: 'utf8' });
      assert.match(stderr, /a\.xml: .* cannot be written.*EFBIG/);
      assert.deepEqual(
        [status, fs.readdirSync(folder), read(folder, 'a.xml') === large(lines)],
        [2, ['a.xml'], true],
      );
    });
  }

  for (const signal of ['SIGKILL', 'SIGINT']) {
    it(`leaves a whole file after ${signal} while it writes`, async () => {
      const text = large(2_000_000);
      const folder = folderWith({ 'a.xml': text });
      const child = spawn(process.execPath, [CLI, 'fix'], { cwd: folder, stdio: 'ignore' });
      const watcher = fs.watch(folder, () => (watcher.close(), child.kill(signal)));
      await once(child, 'exit');
      assert.ok(child.killed);
      assert.ok([text, text.replace('&', '&amp;')].includes(read(folder, 'a.xml')));
      if (signal === 'SIGINT') assert.deepEqual(fs.readdirSync(folder), ['a.xml']);
    });
  }
});
