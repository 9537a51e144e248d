// Installs the package outside the checkout, as its users would.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { inRoot, removeFolder, root, scratchFolder } from '../../scripts/lib/paths.mjs';
import { npm } from '../rig/install.mjs';
import { openWorkbench } from '../rig/workbench.mjs';
import { writeFiles } from '../samples/samples.mjs';

const run = (cwd, program, ...args) => execFileSync(program, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

/** The files that Git tracks, with nothing built, as a repository of their own. */
function unbuiltCopy(folder) {
  for (const file of run(root, 'git', 'ls-files', '-z').split('\0').filter(Boolean))
    fs.cpSync(inRoot(file), path.join(folder, file));
  run(folder, 'git', 'init');
  run(folder, 'git', 'add', '.');
  run(folder, 'git', '-c', 'user.name=test', '-c', 'user.email=', 'commit', '--message=Copy');
  return folder;
}

const SOURCES = {
  'npm pack'(copy) {
    fs.symlinkSync(inRoot('node_modules'), path.join(copy, 'node_modules'));
    return path.join(copy, npm(copy, 'pack', '--silent').trim().split('\n').at(-1));
  },
  'a git URL': (copy) => `git+${pathToFileURL(copy)}`,
};

const CONSUMER = {
  'package.json': '{}',
  'use.cjs': "console.log(require('escapade/core').escape('xml-text', '<'));",
  'use.mjs': "import { unescape } from 'escapade/core'; console.log(unescape('html', '&copy;'));",
  'use.ts': `import { check, escape, type Finding } from 'escapade/core';
    export const findings: Finding[] = check('', { languageId: 'xml' });
    // @ts-expect-error: the types are real ones.
    escape('json', '', { ascii: 'yes' });`,
};

for (const [name, source] of Object.entries(SOURCES)) {
  describe(`installed from ${name}`, function () {
    this.timeout(600_000);
    let scratch, consumer;
    before(() => {
      scratch = scratchFolder('install');
      consumer = path.join(scratch, 'consumer');
      writeFiles(consumer, CONSUMER);
      npm(consumer, 'install', source(unbuiltCopy(path.join(scratch, 'escapade'))));
    });
    after(() => removeFolder(scratch));

    it('gives the core to require and to import', () =>
      assert.deepEqual(
        ['use.cjs', 'use.mjs'].map((file) => run(consumer, process.execPath, file)),
        ['&lt;\n', '\xA9\n'],
      ));

    it('gives the command line', () => {
      const declared = '<?xml version="1.0" encoding="ISO-8859-1"?>';
      writeFiles(consumer, { 'feed.xml': Buffer.from(`${declared}<a>\xE9 & \x01</a>`, 'latin1') });
      const escapade = (...args) => npm(consumer, 'exec', '--no', '--', 'escapade', ...args);
      assert.match(
        escapade('check', '--fail-on=never'),
        /^feed\.xml:1:51: error: .*U\+0001 START OF HEADING/m,
      );
      assert.throws(() => escapade('check'));
      escapade('fix');
      assert.equal(
        fs.readFileSync(path.join(consumer, 'feed.xml'), 'latin1'),
        `${declared}<a>\xE9 &amp; </a>`,
      );
    });

    it('gives its types', () => {
      for (const module of ['nodenext', 'commonjs']) {
        assert.equal(
          run(
            consumer,
            process.execPath,
            inRoot('node_modules/typescript/bin/tsc'),
            '--noEmit',
            '--strict',
            '--target',
            'es2022',
            '--module',
            module,
            'use.ts',
          ),
          '',
        );
      }
    });

    it('loads as an extension', async () => {
      const ui = await openWorkbench({ extension: path.join(consumer, 'node_modules/escapade') });
      try {
        await ui.open('feed.xml');
        await ui.find('.squiggly-error');
        await ui.command('Escapade: Fix All in File');
        await ui.shows('Q&amp;A');
      } finally {
        await ui.close();
      }
    });
  });
}
