import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { root } from '../../scripts/lib/paths.mjs';
import { launchChromium } from '../rig/chromium.mjs';

const serverProcesses = () =>
  execFileSync('ps', ['-A', '-o', 'args'], { encoding: 'utf8' })
    .split('\n')
    .filter((line) => line.includes('/escapade/code-server-'));

describe('npm start', () => {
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
