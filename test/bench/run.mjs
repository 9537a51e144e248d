// Usage: npm run bench -- [FOLDER] [--only=peers|keystroke|growth]
import path from 'node:path';
import { parseArgs } from 'node:util';
import { compareSizes } from './growth.mjs';
import { compareKeystrokes } from './keystroke.mjs';
import { machine } from './measure.mjs';
import { comparePeers } from './peers.mjs';
import { workloads } from './workloads.mjs';

const { values, positionals } = parseArgs({ options: { only: { type: 'string' } }, allowPositionals: true });
const folder = positionals[0] && path.resolve(process.env.INIT_CWD ?? '.', positionals[0]);

const PARTS = {
  peers: () => comparePeers(workloads(folder)),
  keystroke: compareKeystrokes,
  growth: compareSizes,
};

console.log(machine());
for (const [name, run] of Object.entries(PARTS)) if (name === (values.only ?? name)) run();
