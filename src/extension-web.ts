// The entry in a web worker, where an extension can `require` nothing but "vscode". So that no code is shipped twice,
// this reads the bundles that Node runs, and runs each when it is first required, the way VS Code runs this file.
import * as vscode from 'vscode';
import type * as extension from './extension';

const BUNDLES = ['./extension.js', './engine.js', './names.js'];

export async function activate(context: vscode.ExtensionContext): Promise<unknown> {
  const sources = new Map<string, string>();
  await Promise.all(
    BUNDLES.map(async (name) => {
      const uri = vscode.Uri.joinPath(context.extensionUri, 'dist', name);
      const code = new TextDecoder().decode(await vscode.workspace.fs.readFile(uri));
      sources.set(name, `${code}\n//# sourceURL=${uri.toString()}`);
    }),
  );

  const loaded = new Map<string, unknown>([['vscode', vscode]]);
  function load(name: string): unknown {
    if (!loaded.has(name)) {
      const source = sources.get(name);
      if (source === undefined) throw new Error(`${name} is not among the bundles.`);
      const module = { exports: {} };
      // eslint-disable-next-line @typescript-eslint/no-implied-eval -- The source is one of our own bundles.
      const run = new Function('module', 'exports', 'require', source) as (...scope: unknown[]) => void;
      run(module, module.exports, load);
      loaded.set(name, module.exports);
    }
    return loaded.get(name);
  }
  return (load('./extension.js') as typeof extension).activate(context);
}
