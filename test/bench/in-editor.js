// Runs in the extension host. The profiler tells our share of a hold from VS Code's own, which for a
// large file is far more.
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import { Session } from 'node:inspector/promises';
import Module from 'node:module';
import { text } from 'node:stream/consumers';
import * as vscode from 'vscode';
import { median, ratio } from './measure.mjs';

const execute = vscode.commands.executeCommand;
const say = (line) => console.log(`| ${line}`);
const sleep = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
const fileNamed = (name) => vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, name);

const session = new Session();

async function timed(work) {
  const start = performance.now();
  const result = await work();
  return [Math.round(performance.now() - start), result];
}

/** The longest stretch of samples with our code on the stack. A garbage collection within it counts as ours. */
async function longestHold(work) {
  await session.post('Profiler.start');
  await work();
  const { nodes, samples, timeDeltas } = (await session.post('Profiler.stop')).profile;
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const ours = new Set();
  const mark = ({ id, callFrame, children = [] }, isUnderOurs) => {
    if (isUnderOurs || callFrame.url.includes('/extension/dist/')) ours.add(id);
    for (const child of children) mark(byId.get(child), ours.has(id));
  };
  mark(nodes[0], false);
  let [longest, current] = [0, 0];
  samples.forEach((id, index) => {
    const goesOn = current > 0 && /garbage collector|runMicrotasks/.test(byId.get(id).callFrame.functionName);
    current = ours.has(id) || goesOn ? current + (timeDeltas[index + 1] ?? 0) : 0;
    if (ours.has(id)) longest = Math.max(longest, current);
  });
  if (longest === 0) throw new Error('The profile has no sample of the extension.');
  return Math.round(longest / 1000);
}

/** By the CPU time that Linux counts for the thread, which other work on the machine does not add to. */
async function longestTurn(work) {
  const spent = () => parseInt(fs.readFileSync('/proc/thread-self/schedstat', 'latin1')) / 1e6;
  let [longest, last] = [0, spent()];
  const timer = setInterval(() => {
    const now = spent();
    [longest, last] = [Math.max(longest, now - last), now];
  }, 1);
  await work();
  await sleep(100);
  clearInterval(timer);
  return Math.round(longest);
}

function nextProblems(uri) {
  return new Promise((resolve) => {
    const listener = vscode.languages.onDidChangeDiagnostics(({ uris }) => {
      if (!uris.some((each) => each.path === uri.path)) return;
      listener.dispose();
      resolve();
    });
  });
}

async function openAndType(name) {
  const uri = fileNamed(name);
  let editor;
  const opening = await longestHold(async () => {
    [editor] = await Promise.all([vscode.window.showTextDocument(uri), nextProblems(uri)]);
  });
  const { document } = editor;
  const typing = await longestHold(async () => {
    for (const char of 'ab <!-- \xE9 -->') {
      const position = document.positionAt(10_000_000);
      await Promise.all([editor.edit((edit) => edit.insert(position, char)), nextProblems(uri)]);
      await execute('vscode.executeHoverProvider', uri, position);
      await execute(
        'vscode.executeCodeActionProvider',
        uri,
        new vscode.Range(position, document.positionAt(15_000_000)),
      );
    }
  });
  say(
    `Longest hold in ${name} (20 MB): ${opening} ms opening; ${typing} ms typing, hovering and asking for actions`,
  );
  await execute('workbench.action.revertAndCloseActiveEditor');
}

function nextChange(document) {
  return new Promise((resolve) => {
    const listener = vscode.workspace.onDidChangeTextDocument((event) => {
      if (event.document === document && event.contentChanges.length > 0) resolve(listener.dispose());
    });
  });
}

async function editUnescaped() {
  const file = await vscode.window.showTextDocument(fileNamed('value.json'));
  file.selection = new vscode.Selection(0, 20, 0, 20);
  let opened;
  const opening = await longestHold(
    async () => ([opened] = await timed(() => execute('escapade.editUnescaped'))),
  );
  const side = vscode.window.activeTextEditor;
  say(
    `Edit Unescaped, a value of ${side.document.getText().length} units: open in ${opened} ms, longest hold ${opening} ms`,
  );
  for (const [name, from, to] of [
    ['side editor', side, file],
    ['literal', file, side],
  ]) {
    const times = [];
    const hold = await longestHold(async () => {
      for (const char of 'abcdefghi') {
        const position = from.document.positionAt(from.document.getText().indexOf('menu', 500_000));
        const type = () =>
          Promise.all([nextChange(to.document), from.edit((edit) => edit.insert(position, char))]);
        times.push((await timed(type))[0]);
        await sleep(500);
      }
    });
    say(
      `Typing in the ${name}: on the other side after ${times.sort((a, b) => a - b)[4]} ms (median), longest hold ${hold} ms`,
    );
  }
  for (let tabs = 0; tabs < 2; tabs++) await execute('workbench.action.revertAndCloseActiveEditor');
}

/** The time, and the CPU time of the extension host with its threads. */
async function cost(work) {
  const before = process.cpuUsage();
  const [time, result] = await timed(work);
  const { user, system } = process.cpuUsage(before);
  return { time, cpu: Math.round((user + system) / 1000), result };
}

const medianOf = (runs, key) => median(runs.map((each) => each[key]));

/** As a whole process, by GNU time. */
async function checkByCommandLine(cwd) {
  const cli = `${vscode.extensions.getExtension('escapade.escapade').extensionPath}/dist/cli.js`;
  const child = spawn('time', ['-q', '-f', '%U %S', process.execPath, cli, 'check'], {
    cwd,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const [time, log] = await timed(() => text(child.stderr));
  const [result, figures] = log.trim().split('\n').slice(-2);
  const [user, system] = figures.split(' ').map(Number);
  return { time, cpu: Math.round((user + system) * 1000), result };
}

async function checkWorkspace(tree, rounds) {
  const folder = tree ? vscode.Uri.file(tree) : fileNamed('many');
  const check = () => execute('escapade.checkWorkspace', folder);
  const clear = () => execute('escapade.clearWorkspaceResults').then(() => sleep(1000));
  const [ours, theirs] = [[], []];
  for (let round = 0; round < rounds; round++) {
    theirs.push(await checkByCommandLine(folder.fsPath));
    ours.push(await cost(check));
    await clear();
  }
  const turn = await longestTurn(check);
  await clear();
  const hold = await longestHold(check);
  await clear();
  say(`Check Workspace: ${ours[0].result.message.split(' (')[0]}`);
  say(`  The command line: ${theirs[0].result}`);
  for (const key of ['time', 'cpu']) {
    const [own, other] = [medianOf(ours, key), medianOf(theirs, key)];
    say(`  ${key}: ${own} ms to ${other} ms, ${ratio(own / other)} (to reach: at most 3\xD7)`);
  }
  say(
    `  Longest hold: ${hold} ms; longest turn of the event loop, VS Code's share included: ${turn} ms of CPU time`,
  );
}

/** VS Code colours a file that was just opened, and an edit waits behind that. */
async function untilWindowIsIdle() {
  for (let calm = 0; calm < 20; await sleep(100)) {
    const [time] = await timed(() => execute('setContext', 'benchmark', calm));
    calm = time < 60 ? calm + 1 : 0;
  }
}

/** Beside it, the least that any extension needs: one edit, with the result known in advance. */
async function fixAll(rounds) {
  const uri = fileNamed('fix.xml');
  async function inNewEditor(prepare, settle = untilWindowIsIdle) {
    const [editor] = await Promise.all([vscode.window.showTextDocument(uri), nextProblems(uri)]);
    const work = prepare(editor);
    await settle();
    const measured = await cost(work);
    await execute('workbench.action.revertAndCloseActiveEditor');
    await untilWindowIsIdle();
    return measured;
  }
  const byCommand = () => () => execute('escapade.fixAll');
  const byBareEdit = (editor) => {
    const fixed = editor.document.getText().replaceAll('&', '&amp;');
    return () =>
      editor.edit((edit) => edit.replace(new vscode.Range(0, 0, editor.document.lineCount, 0), fixed));
  };
  const [ours, bare] = [[], []];
  for (let round = 0; round < rounds; round++) {
    ours.push(await inNewEditor(byCommand));
    bare.push(await inNewEditor(byBareEdit));
  }
  const early = await inNewEditor(byCommand, () => {});
  const figures = (runs) =>
    `${medianOf(runs, 'time')} ms (${medianOf(runs, 'cpu')} ms of CPU time in the extension host)`;
  say(`Fix All: ${figures(ours)}; ${early.result.message} (to reach: under 2 s)`);
  say(`  A bare edit with the same result: ${figures(bare)}`);
  say(`  Fix All at once, while VS Code still colours the file: ${figures([early])}`);
}

/** What VS Code itself counts: loading the code, and the call to `activate`. Then what is put off until first use. */
async function measureActivation() {
  const load = Module._load;
  const times = [];
  const clocked = (work) => {
    const start = performance.now();
    const result = work();
    times.push((performance.now() - start).toFixed(1));
    return result;
  };
  Module._load = (request, ...rest) => {
    if (request === './engine.js') throw new Error('The activation loads the engine.');
    if (!request.endsWith('extension/dist/extension.js')) return load.call(Module, request, ...rest);
    const { activate } = clocked(() => load.call(Module, request, ...rest));
    return { activate: (context) => clocked(() => activate(context)) };
  };
  const api = await vscode.extensions.getExtension('escapade.escapade').activate();
  Module._load = load;
  if (times.length !== 2) throw new Error('The activation was not seen.');
  say(`Activation: ${times[0]} ms to load the code, and ${times[1]} ms to run activate()`);
  clocked(() => api.formats);
  say(`First use: ${times[2]} ms to load the engine`);
}

export async function measure({ only, tree, rounds = 3 }) {
  session.connect();
  await session.post('Profiler.enable');
  await sleep(5000);
  await measureActivation();
  const parts = {
    workspace: () => checkWorkspace(tree, rounds),
    'fix-all': () => fixAll(rounds),
    unescaped: editUnescaped,
    async typing() {
      for (const name of ['lines.xml', 'one-line.xml', 'all-faults.xml']) await openAndType(name);
    },
  };
  for (const [name, part] of Object.entries(parts)) if (name === (only ?? name)) await part();
}
