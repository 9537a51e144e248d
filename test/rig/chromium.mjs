import { spawnSync } from 'node:child_process';
import { chromium } from 'playwright-core';
import { findOnPath } from '../../scripts/lib/paths.mjs';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

function installChromium() {
  const apt = process.getuid?.() === 0 ? ['apt-get'] : ['sudo', '--non-interactive', 'apt-get'];
  if (!findOnPath('apt-get')) return;
  console.log('Installing Chromium with apt-get.');
  for (const args of [['update'], ['install', '--yes', '--no-install-recommends', 'chromium']]) {
    const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
    if (
      spawnSync(apt[0], [...apt.slice(1), '-qq', ...args], { stdio: ['ignore', 'ignore', 'inherit'], env })
        .status !== 0
    )
      return;
  }
}

function findChromium() {
  const find = () => process.env.CHROMIUM ?? findOnPath(...NAMES);
  if (!find()) installChromium();
  if (find()) return find();
  throw new Error(
    'The tests need Chromium. Run "sudo apt-get install chromium", or set CHROMIUM to the path of a Chromium or Chrome.',
  );
}

/** A headless Chromium that can reach nothing but the loopback address. */
export const launchChromium = () =>
  chromium.launch({
    executablePath: findChromium(),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  });
