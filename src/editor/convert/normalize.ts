// "Normalize…" does exactly what the form says, syntax included. The careful way is the not-nfc fix.
import * as vscode from 'vscode';
import type { Place, Target } from '../../core/convert';
import type { Job } from '../../core/text';
import { NORMALIZATION_FORMS, type NormalizationForm, normalizeJob } from '../../core/unicode';
import { editorCommand, fieldsOf, type Result } from '../shared/commands';
import { refuse } from '../shared/messages';
import type { Selected } from '../shared/snapshots';
import { carryOut } from './conversion';
import { inPlace } from './destinations';
import { placeOf } from './place';

const MEANINGS: Record<NormalizationForm, string> = {
  NFC: 'Composed: the usual form for storing text',
  NFD: 'Decomposed: letters and their marks apart',
  NFKC: 'Composed, with ligatures, widths and styles folded: loses distinctions',
  NFKD: 'Decomposed, with ligatures, widths and styles folded: loses distinctions',
};

const SAMPLE = 1000;

async function askForForm({ targets }: Place): Promise<NormalizationForm | undefined> {
  const { text } = targets[0] as Target;
  const isWhole = targets.length === 1 && text.length <= SAMPLE;
  const items = NORMALIZATION_FORMS.map((form) => ({
    label: form,
    description: isWhole && text.normalize(form) === text ? 'no change' : undefined,
    detail: MEANINGS[form],
  }));
  return (
    await vscode.window.showQuickPick(items, {
      title: 'Normalize',
      placeHolder: 'Applies to the selection, or else to the string or line at the cursor',
    })
  )?.label;
}

/** The argument `{ form }` spares the question. */
async function normalize(selected: Selected, argument: unknown): Result {
  const place = await placeOf(selected, 'region or line');
  const asked = fieldsOf(argument).form ?? (await askForForm(place));
  if (asked === undefined) return undefined;
  const form = NORMALIZATION_FORMS.find((each) => each === asked);
  if (!form) return refuse(`The form must be one of ${NORMALIZATION_FORMS.join(', ')}.`);
  const transform = (text: string): Job<string> => normalizeJob(text, form);
  const conversion = { place, recipe: { steps: [] }, transform };
  return carryOut({ snapshot: selected, conversion, summary: `normalized to ${form}` }, inPlace());
}

export const registerNormalize = (): vscode.Disposable => editorCommand('normalize', normalize);
