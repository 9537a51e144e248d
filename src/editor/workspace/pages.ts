// Read-only documents that exist only to be looked at: the sides of a preview, and the list of a file's faults.
import * as vscode from 'vscode';
import { fieldsOf } from '../shared/commands';
import { PAGE_SCHEME } from '../shared/documents';

export class Pages implements vscode.Disposable {
  private readonly texts = new Map<string, () => Promise<string>>();
  private count = 0;
  private readonly provider = vscode.workspace.registerTextDocumentContentProvider(PAGE_SCHEME, {
    provideTextDocumentContent: ({ path }) => this.texts.get(path)?.() ?? '',
  });

  /** The name gives the page its language. */
  add(name: string, text: () => Promise<string>): vscode.Uri {
    const path = `/${++this.count}/${name}`;
    this.texts.set(path, text);
    return vscode.Uri.from({ scheme: PAGE_SCHEME, path });
  }

  /** Forgets the pages, and closes their tabs. */
  async remove(uris: vscode.Uri[]): Promise<void> {
    const gone = new Set(uris.map(String));
    const tabs = vscode.window.tabGroups.all
      .flatMap((group) => group.tabs)
      .filter(({ input }) => gone.has(String(fieldsOf(input).modified ?? fieldsOf(input).uri)));
    for (const { path } of uris) this.texts.delete(path);
    if (tabs.length > 0) await vscode.window.tabGroups.close(tabs, true);
  }

  dispose(): void {
    this.provider.dispose();
  }
}
