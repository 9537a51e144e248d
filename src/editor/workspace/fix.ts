// "Fix in Workspace" and "Fix in Folder": from the faulty files to a preview, and from there to the files and back.
import * as vscode from 'vscode';
import { Skip } from '../../files';
import type { Result } from '../shared/commands';
import { type Control, unlessCancelled, withProgress } from '../shared/jobs';
import { plural, refuse } from '../shared/messages';
import type { Survey } from './check';
import { fixesIn, type FixPreview } from './preview';
import { type Proposal, proposalFor } from './proposals';
import type { Omission, Reporter } from './reports';
import type { Volumes, WithVolumes } from './volumes';

/** Both sides of each file are held, for the preview and for undoing. */
const MAX_HELD = 200_000_000;

export class WorkspaceFix {
  private applied: Proposal[] = [];
  /** The files that could not be put in the preview. */
  private leftOut: Omission[] = [];

  /** `onWritten` hears of each file that is changed. */
  constructor(
    private readonly preview: () => FixPreview,
    private readonly reporter: Reporter,
    private readonly withVolumes: WithVolumes,
    private readonly onWritten: (uri: vscode.Uri) => void,
  ) {}

  /** The fixes come from the files as they are now, and not from the check that found them faulty. */
  async propose({ faulty, problems }: Survey, skipped: Omission[] = []): Result {
    const files = [...faulty.keys()].sort((a, b) => (a.path < b.path ? -1 : 1)).map((uri) => ({ uri }));
    const proposals: Proposal[] = [];
    let held = 0;
    const { left, isComplete } = await this.forEach(
      'Working out fixes',
      files,
      async ({ uri }, volumes, control) => {
        if (held > MAX_HELD) throw new Skip('it does not fit in this preview, so fix again afterwards');
        const proposal = await proposalFor(volumes, uri, control);
        if (proposal) proposals.push(proposal);
        held += proposal?.size ?? 0;
      },
    );
    if (!isComplete) return undefined;
    this.leftOut = [...left, ...skipped];
    if (proposals.length === 0) {
      await this.preview().close();
      return this.reporter.tell(
        `Fixed nothing. Left for you to decide: ${plural(problems, 'problem')}.`,
        'Left',
        this.leftOut,
        {
          'Show Problems': showProblems,
        },
      );
    }
    await this.preview().open(proposals);
    return { done: true, message: `Fixes for ${fixesIn(proposals)} are ready to be applied.` };
  }

  async apply(): Result {
    const { accepted } = this.preview();
    if (accepted.length === 0) return refuse('No file is ticked in the Fix Preview, so nothing was changed.');
    await this.preview().close();
    const { done, left } = await this.change('Fixing files', accepted, 'apply');
    if (done.length > 0) await this.remember(done);
    const unsaved = done.filter(({ isUnsaved }) => isUnsaved).length;
    const summary = `Fixed ${done.length > 0 ? fixesIn(done) : 'nothing'}${unsaved > 0 ? `, of which ${unsaved} still unsaved` : ''}.`;
    // An old message must not undo a newer fix.
    const undo = (): unknown =>
      this.applied === done ? this.undo() : refuse('Only the last fix can be undone.');
    void showProblems();
    return this.reporter.tell(
      summary,
      'Left',
      [...left, ...this.leftOut],
      done.length > 0 ? { Undo: undo } : {},
    );
  }

  /** A file that cannot be put back now can be tried again. */
  async undo(): Result {
    const { applied } = this;
    if (applied.length === 0) return refuse('There is no fix to undo.');
    await this.remember([]);
    const { done, left } = await this.change('Undoing fixes', applied, 'undo');
    const undone = new Set(done);
    await this.remember(applied.filter((proposal) => !undone.has(proposal)));
    return this.reporter.tell(`Put ${plural(done.length, 'file')} back as before the fix.`, 'Left', left);
  }

  private async remember(applied: Proposal[]): Promise<void> {
    this.applied = applied;
    await vscode.commands.executeCommand('setContext', 'escapade.canUndoFix', applied.length > 0);
  }

  private async change(
    title: string,
    proposals: Proposal[],
    how: 'apply' | 'undo',
  ): Promise<{ done: Proposal[]; left: Omission[] }> {
    const done: Proposal[] = [];
    const { left } = await this.forEach(title, proposals, async (proposal, volumes) => {
      await proposal[how](volumes);
      done.push(proposal);
      this.onWritten(proposal.uri);
    });
    return { done, left };
  }

  /** Works on one file after the other, and notes those that were left, a cancelled rest included. */
  private async forEach<T extends { uri: vscode.Uri }>(
    title: string,
    items: T[],
    work: (item: T, volumes: Volumes, control: Control) => Promise<void>,
  ): Promise<{ left: Omission[]; isComplete: boolean }> {
    const left: Omission[] = [];
    let next = 0;
    const workAll = async (volumes: Volumes, { isVoid, onProgress }: Control): Promise<void> => {
      for (let item; !isVoid() && (item = items[next]); onProgress?.(++next / items.length)) {
        try {
          await work(item, volumes, { isVoid });
        } catch (error) {
          if (error instanceof vscode.CancellationError) throw error;
          // Whatever goes wrong, the files that are done must still be told of, and be open to undoing.
          left.push([item.uri, error instanceof Skip ? error.message : `it met an error (${String(error)})`]);
        }
      }
    };
    await unlessCancelled(
      this.withVolumes((volumes) => withProgress(title, (control) => workAll(volumes, control))),
    );
    const rest = items.slice(next).map(({ uri }): Omission => [uri, 'the work was cancelled']);
    return { left: [...left, ...rest], isComplete: rest.length === 0 };
  }
}

const showProblems = (): unknown => vscode.commands.executeCommand('workbench.panel.markers.view.focus');
