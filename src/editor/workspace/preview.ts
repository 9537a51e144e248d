// The view "Fix Preview": a row with a checkbox for each file, which opens what would change in it.
import * as vscode from 'vscode';
import { sum } from '../../core/check';
import { nameOf } from '../../files';
import { kindsOf } from '../shared/tallies';
import { plural } from '../shared/messages';
import type { Pages } from './pages';
import type { Proposal, Side } from './proposals';
import type { WithVolumes } from './volumes';

const VIEW = 'escapade.fixPreview';
/** The changes to a larger file are shown only when they are asked for. */
const MAX_SHOWN_AT_ONCE = 1_000_000;

export const fixesIn = (proposals: readonly Proposal[]): string => {
  const problems = sum(proposals.map(({ fixed }) => sum([...fixed.values()])));
  return `${plural(problems, 'problem')} in ${plural(proposals.length, 'file')}`;
};

export class FixPreview implements vscode.TreeDataProvider<Proposal>, vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChangeTreeData = this.changed.event;
  private readonly view = vscode.window.createTreeView(VIEW, { treeDataProvider: this });
  /** Each proposal, with the pages of its two sides. */
  private rows = new Map<Proposal, [vscode.Uri, vscode.Uri]>();
  private readonly declined = new Set<Proposal>();

  constructor(
    private readonly pages: Pages,
    private readonly withVolumes: WithVolumes,
  ) {
    this.view.onDidChangeCheckboxState(({ items }) => {
      for (const [proposal, state] of items)
        this.declined[state === vscode.TreeItemCheckboxState.Checked ? 'delete' : 'add'](proposal);
      this.describe();
    });
  }

  get accepted(): Proposal[] {
    return this.getChildren().filter((proposal) => !this.declined.has(proposal));
  }

  getChildren(): Proposal[] {
    return [...this.rows.keys()];
  }

  getTreeItem(proposal: Proposal): vscode.TreeItem {
    const { uri, fixed, isUnsaved } = proposal;
    const { Checked, Unchecked } = vscode.TreeItemCheckboxState;
    return {
      label: vscode.workspace.asRelativePath(uri),
      description: kindsOf(fixed) + (isUnsaved ? ' (in unsaved text)' : ''),
      checkboxState: this.declined.has(proposal) ? Unchecked : Checked,
      command: { title: 'Show Changes', command: 'vscode.diff', arguments: this.diffOf(proposal) },
    };
  }

  async open(proposals: Proposal[]): Promise<void> {
    const pageOf = (proposal: Proposal, side: Side): vscode.Uri =>
      this.pages.add(nameOf(proposal.uri.path), () =>
        this.withVolumes((volumes) => proposal.show(volumes, side)),
      );
    await this.fill(
      new Map(proposals.map((each) => [each, [pageOf(each, 'before'), pageOf(each, 'after')]])),
    );
    const [first] = proposals;
    if (first && first.size <= MAX_SHOWN_AT_ONCE)
      await vscode.commands.executeCommand('vscode.diff', ...this.diffOf(first));
    await vscode.commands.executeCommand(`${VIEW}.focus`);
  }

  toggleAll(): void {
    const isAnyAccepted = this.accepted.length > 0;
    this.declined.clear();
    if (isAnyAccepted) for (const proposal of this.rows.keys()) this.declined.add(proposal);
    this.describe();
    this.changed.fire();
  }

  close(): Promise<void> {
    return this.fill(new Map());
  }

  dispose(): void {
    this.view.dispose();
    this.changed.dispose();
  }

  private async fill(rows: FixPreview['rows']): Promise<void> {
    const old = [...this.rows.values()].flat();
    this.rows = rows;
    this.declined.clear();
    this.describe();
    this.changed.fire();
    await vscode.commands.executeCommand('setContext', 'escapade.hasFixPreview', rows.size > 0);
    await this.pages.remove(old);
  }

  private describe(): void {
    this.view.message = `Apply Fixes will fix ${fixesIn(this.accepted)}. Select a file to see its changes.`;
  }

  private diffOf(proposal: Proposal): unknown[] {
    const title = `${nameOf(proposal.uri.path)} (fix preview)`;
    return [...(this.rows.get(proposal) ?? []), title, { preview: true, preserveFocus: true }];
  }
}
