import assert from 'node:assert/strict';
import fs from 'node:fs';
import { finish } from '../../../src/core/text';
import { bytesOf } from '../../../src/files';
import { openFile, writeFileJob } from '../../../src/files/node';
import { folderWith } from '../../support/files';

const writing = (file, text) => writeFileJob(file, bytesOf(Buffer.from(text)), openFile(file));
const contents = (folder) =>
  Object.fromEntries(
    fs.readdirSync(folder).map((name) => [name, fs.readFileSync(`${folder}/${name}`, 'utf8')]),
  );

describe('writing a file', () => {
  it('keeps its mode and its symbolic links', () => {
    const folder = folderWith({ a: 'old' });
    fs.chmodSync(`${folder}/a`, 0o751);
    fs.symlinkSync('a', `${folder}/link`);
    finish(writing(`${folder}/link`, 'new'));
    assert.deepEqual(contents(folder), { a: 'new', link: 'new' });
    assert.equal(fs.readlinkSync(`${folder}/link`), 'a');
    assert.equal(fs.statSync(`${folder}/a`).mode & 0o7777, 0o751);
  });

  it('keeps its hard links, whether it grows or shrinks', () => {
    const folder = folderWith({ a: 'old' });
    fs.linkSync(`${folder}/a`, `${folder}/b`);
    for (const text of ['longer', 'x']) {
      finish(writing(`${folder}/a`, text));
      assert.deepEqual(contents(folder), { a: text, b: text });
    }
  });

  for (const [what, change, expected] of [
    ['edited', (file) => fs.writeFileSync(file, 'odd'), { a: 'odd' }],
    ['deleted', fs.rmSync, {}],
  ]) {
    it(`leaves one that was ${what} meanwhile`, () => {
      const folder = folderWith({ a: 'old' });
      const job = writing(`${folder}/a`, 'new');
      job.next();
      change(`${folder}/a`);
      assert.throws(() => finish(job), /it changed meanwhile/);
      assert.deepEqual(contents(folder), expected);
    });
  }

  it('leaves the old file and no draft if it is dropped', () => {
    const folder = folderWith({ a: 'old' });
    const job = writing(`${folder}/a`, 'new');
    job.next();
    job.return();
    assert.deepEqual(contents(folder), { a: 'old' });
  });
});
