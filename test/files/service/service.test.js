import assert from 'node:assert/strict';
import fs from 'node:fs';
import { check } from '../../../src/core';
import { finish } from '../../../src/core/text';
import { Channel, FileService, Skip } from '../../../src/files';
import { newSpool, nodeHost, writeFileJob } from '../../../src/files/node';
import { folderWith } from '../../support/files';

const run = async (job) => finish(job);

function serviceFor(...folders) {
  const write = (runner, ...args) => runner(writeFileJob(...args));
  const service = new FileService({ ...nodeHost, newSpool, write });
  service.configure(run, { folders, outside: new Map(), contributed: [] });
  return service;
}

describe('the file service', () => {
  it('takes a file once, by the settings of the innermost folder, if one folder is inside another', async () => {
    const root = folderWith({ 'a.xml': '&', 'inner/a.xml': '&', 'inner/b.txt': '\x01' });
    const rules = new Map([['xml', { 'xml-bare-ampersand': 'off' }]]);
    const service = serviceFor([root, new Map()], [`${root}/inner`, new Map([['escapade.rules', rules]])]);
    const { paths } = await service.filesIn(run, [`${root}/inner`, root]);
    assert.deepEqual(
      paths,
      ['inner/a.xml', 'inner/b.txt', 'a.xml'].map((name) => `${root}/${name}`),
    );
    assert.deepEqual(
      (await service.check(run, paths, 10)).map(({ total }) => total),
      [0, 1, 1],
    );
  });

  it('keeps the most serious problems of a file that has too many, and counts all', async () => {
    const text = `<a>${'e\u0301\r\n'.repeat(30_000)}x&</a>`;
    const path = `${folderWith({ 'a.xml': text })}/a.xml`;
    const [{ problems, total, places }] = await serviceFor().check(run, [path], 1);
    assert.equal(total, check(text, { languageId: 'xml' }).length);
    assert.deepEqual(
      problems.map(({ rule, start }) => [rule, places.get(start)]),
      [['xml-bare-ampersand', { line: 30_000, column: 1 }]],
    );
  });

  it('skips a file over 50 MB in a check, and says what to use', async () => {
    const path = `${folderWith({ 'a.txt': '' })}/a.txt`;
    fs.truncateSync(path, 51 * 2 ** 20);
    assert.match((await serviceFor().check(run, [path], 1))[0], /larger than 50 MB.*Check File/);
  });

  it('lists the first faults, and counts all', async () => {
    const path = `${folderWith({ 'a.xml': '&\n'.repeat(5) })}/a.xml`;
    const { text, listed, found } = await serviceFor().list(run, path, 2);
    assert.deepEqual([text.match(/^Line \d/gm), listed], [['Line 1', 'Line 2'], 2]);
    assert.deepEqual([...found], [['xml-bare-ampersand', 5]]);
  });
});

describe('a channel', () => {
  function connected(answer) {
    const near = new Channel((message) => far.receive(structuredClone(message)), assert.fail);
    const far = new Channel((message) => near.receive(structuredClone(message)), answer);
    return near;
  }

  it('carries results, and tells a skip from a fault', async () => {
    const channel = connected((name, [value]) => {
      if (name === 'double') return value * 2;
      throw name === 'skip' ? new Skip(value) : new TypeError(value);
    });
    assert.deepEqual(await Promise.all([channel.call('double', 1), channel.call('double', 2)]), [2, 4]);
    await assert.rejects(
      channel.call('skip', 'why'),
      (error) => error instanceof Skip && error.message === 'why',
    );
    await assert.rejects(channel.call('other', 'why'), (error) => !(error instanceof Skip));
  });

  it('lets no call wait for ever once it is closed', async () => {
    const channel = connected(() => new Promise(() => {}));
    const waiting = channel.call('anything');
    channel.close(new Error('gone'));
    for (const call of [waiting, channel.call('later')]) await assert.rejects(call, /gone/);
  });
});
