import assert from 'node:assert/strict';
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { removeFolder, root, scratchFolder } from '../../scripts/lib/paths.mjs';
import { launchChromium } from '../rig/chromium.mjs';
import { writeFiles } from '../samples/samples.mjs';

const serverProcesses = () =>
  execFileSync('ps', ['-A', '-o', 'args'], { encoding: 'utf8' })
    .split('\n')
    .filter((line) => line.includes('/escapade/code-server-'));

/** A stand-in for the desktop's program. It reports what it was given, while that is still there. */
const CODE = `#!${process.execPath}
const args = process.argv.slice(2);
const read = (flag, file) => require(args.find((each) => each.startsWith(flag)).split('=')[1] + file);
const settings = read('--user-data-dir', '/User/settings.json');
console.error(JSON.stringify({ args, settings, builtIn: read('--builtin-extensions-dir', '/xml/package.json') }));`;

describe('npm start', () => {
  it('gives a desktop VS Code the greeter, and what keeps it off the network', () => {
    const app = scratchFolder('desktop');
    writeFiles(app, {
      'bin/code': CODE,
      'resources/app/extensions/xml/package.json': '{ "name": "xml", "main": "online.js" }',
    });
    fs.chmodSync(path.join(app, 'bin/code'), 0o755);
    const env = { ...process.env, PATH: path.join(app, 'bin') };
    const { stderr } = spawnSync(process.execPath, ['scripts/start.mjs'], {
      cwd: root,
      env,
      encoding: 'utf8',
    });
    removeFolder(app);
    const { args, settings, builtIn } = JSON.parse(stderr);
    assert.match(
      args.join(' '),
      /--disable-telemetry.*MAP \* ~NOTFOUND.*--extensionDevelopmentPath=.*greeter/,
    );
    assert.equal(settings['update.mode'], 'none');
    assert.deepEqual([builtIn.name, builtIn.main], ['xml', undefined]);
  });

  it('opens on the feed, its problems and the walkthrough, to the token alone, and Ctrl+C leaves nothing running', async function () {
    this.timeout(600_000);
    const before = serverProcesses();
    const child = spawn('npm', ['start', '--', '--server'], {
      cwd: root,
      detached: true,
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    const browser = await launchChromium();
    try {
      const address = await new Promise((resolve, reject) => {
        child.stdout.on('data', (data) => /http:\S+/.test(data) && resolve(/http:\S+/.exec(data)[0]));
        child.on('exit', () => reject(new Error('It printed no address.')));
      });
      assert.equal(new URL(address).hostname, '127.0.0.1');
      assert.equal((await fetch(new URL('/', address))).status, 403);
      const page = await browser.newPage();
      await page.goto(address);
      await page.locator('.squiggly-error').first().waitFor({ timeout: 90_000 });
      await page.locator('.markers-panel', { hasText: 'feed.xml' }).waitFor();
      await page.locator('.getting-started-step', { hasText: 'Fix what a parser rejects' }).waitFor();
    } finally {
      process.kill(-child.pid, 'SIGINT');
      await once(child, 'exit');
      await browser.close();
    }
    for (let tries = 0; tries < 50 && serverProcesses().length > before.length; tries++)
      await setTimeout(100);
    assert.deepEqual(serverProcesses(), before);
  });
});
