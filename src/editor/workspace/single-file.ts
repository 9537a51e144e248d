// "Check File" and "Save Repaired Copy", which work on a file of any size without opening it.
import * as vscode from 'vscode';
import { sum } from '../../core/check';
import { type Listing, nameOf, Skip } from '../../files';
import { fieldsOf, type Result } from '../shared/commands';
import { PAGE_SCHEME } from '../shared/documents';
import { withProgress } from '../shared/jobs';
import { inform, plural, refuse } from '../shared/messages';
import { listed } from '../shared/tallies';
import type { Pages } from './pages';
import { hasUnsavedChanges } from './proposals';
import { XML_NOTE } from './reports';
import type { WithVolumes } from './volumes';

/** The list has to stay a document that VS Code opens quickly. */
const MAX_LISTED = 20_000;

function pageOf(uri: vscode.Uri, { text, listed: count, found }: Listing): string {
  const rest = sum([...found.values()]) - count;
  const end =
    rest > 0
      ? `\nNot listed: ${plural(rest, 'more problem')}. A repaired copy covers the whole file, and "npx escapade check" lists all.\n`
      : '';
  return `${vscode.workspace.asRelativePath(uri)}: ${listed(found)}.\n\n${text}${end}`;
}

export class SingleFile {
  /** The last list, and the file that it is about. */
  private last?: { readonly page: vscode.Uri; readonly uri: vscode.Uri };

  constructor(
    private readonly pages: () => Pages,
    private readonly withVolumes: WithVolumes,
  ) {}

  check(argument: unknown): Result {
    return this.withFile(argument, async (uri, name) => {
      const listing = await this.withVolumes((volumes) =>
        withProgress(`Checking ${name}`, (control) =>
          volumes.of(uri).ask(control, 'list', uri.path, MAX_LISTED),
        ),
      );
      if (this.last) await this.pages().remove([this.last.page]);
      if (listing.found.size === 0)
        return inform(`Checked ${name}: no problems.${listing.isXml ? ` ${XML_NOTE}` : ''}`);
      const page = this.pages().add(`Problems in ${name}.txt`, () => Promise.resolve(pageOf(uri, listing)));
      this.last = { page, uri };
      await vscode.window.showTextDocument(page, { preview: false });
      return inform(`Checked ${name}: ${listed(listing.found)}.`, {
        'Save Repaired Copy\u2026': () => vscode.commands.executeCommand('escapade.saveRepairedCopy', uri),
      });
    });
  }

  /** The argument is the file, or has it as `uri`, with a `target` in place of the dialog. */
  saveCopy(argument: unknown): Result {
    const given = argument instanceof vscode.Uri ? { uri: argument } : fieldsOf(argument);
    return this.withFile(given.uri, async (uri, name) => {
      const defaultUri = uri.with({ path: uri.path.replace(/(?<=[^/])(\.[^./]+)?$/, '.repaired$1') });
      const target =
        given.target instanceof vscode.Uri
          ? given.target
          : await vscode.window.showSaveDialog({ defaultUri, title: 'Save Repaired Copy' });
      if (!target) return undefined;
      if (target.toString() === uri.toString()) return refuse(`The copy needs another name than ${name}.`);
      const { fixed, left } = await this.withVolumes((volumes) =>
        withProgress(`Repairing ${name}`, (control) =>
          volumes.between(uri, target).ask(control, 'saveRepaired', uri.path, target.path),
        ),
      );
      const rest = left.size > 0 ? ` Left for you to decide: ${listed(left)}.` : '';
      if (fixed.size === 0) return refuse(`There is nothing to fix in ${name}, so no copy was saved.${rest}`);
      return inform(`Saved ${nameOf(target.path)}, having fixed ${listed(fixed)}.${rest}`, {
        'Check the Copy': () => vscode.commands.executeCommand('escapade.checkFile', target),
      });
    });
  }

  /** With no argument it is the file of the active tab, which may be too large to have an editor. */
  private async withFile(argument: unknown, work: (uri: vscode.Uri, name: string) => Result): Result {
    const given = argument ?? fieldsOf(vscode.window.tabGroups.activeTabGroup.activeTab?.input).uri;
    const isNamed = given instanceof vscode.Uri && given.scheme !== 'untitled';
    const chosen = isNamed ? given : (await vscode.window.showOpenDialog())?.[0];
    const uri = chosen?.scheme === PAGE_SCHEME ? this.last?.uri : chosen;
    if (!uri) return undefined;
    const name = nameOf(uri.path);
    if (hasUnsavedChanges(uri)) return refuse(`${name} has unsaved changes. Save it first.`);
    try {
      return await work(uri, name);
    } catch (error) {
      if (!(error instanceof Skip)) throw error;
      return refuse(`Nothing was done with ${name}: ${error.message}.`);
    }
  }
}
