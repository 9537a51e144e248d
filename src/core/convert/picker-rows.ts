// The rows of the format picker, in order. Previews are made from the start of the text alone.
import type { Format } from '../formats/parts/format';
import { cutBefore } from '../unicode/code-points';
import { visible } from '../unicode/visible';
import type { Recipe } from './recipe';
import type { Refusal } from './refusal';
import { attempt, type Defaults, type Direction, lenient, type Step, stepFor } from './steps';
import { peelLayers, SAMPLE, suggestFormats } from './suggest';
import type { Place, Target } from './targets';

const MAX_SUGGESTED = 3;
/** Longer text is not tried for layers, since every layer has to be taken off whole. */
const MAX_LAYERED = 100_000;

export interface Question {
  readonly direction: Direction;
  readonly place: Place;
  /** Why the place did not settle it. */
  readonly doubt?: Refusal;
  readonly isInPlace: boolean;
  readonly inserted?: string;
  readonly formats: readonly Format[];
}

export interface PickerRow {
  readonly section: 'likely' | 'recent' | 'other formats';
  readonly label: string;
  /** The result, or why there is none. */
  readonly preview: string;
  readonly isRefused?: boolean;
  readonly detail?: string;
  readonly recipe: Recipe;
}

/** The one that the previews are for. */
const targetOf = ({ place: { targets }, doubt }: Question): Target =>
  targets.find(({ end }) => end >= (doubt?.offset ?? 0)) ?? (targets[0] as Target);

const textOf = (question: Question): string => question.inserted ?? targetOf(question).text;

function preview(step: Step, text: string, defaults: Defaults): Pick<PickerRow, 'preview' | 'isRefused'> {
  const sample = text.slice(0, cutBefore(text, SAMPLE));
  const isCut = sample.length < text.length;
  const result = attempt(isCut ? lenient(step) : step, sample, defaults);
  if (typeof result !== 'string') return { preview: result.reason, isRefused: true };
  return { preview: result === sample && !isCut ? 'no change' : visible(result, 100) };
}

function likelySteps(question: Question): Step[] {
  const { direction, place, formats } = question;
  const here = stepFor(direction, targetOf(question).context);
  const own = formats.filter(({ id }) => id === (here?.format.id ?? place.language.format));
  const stepWith = (format: Format): Step => (format === here?.format ? here : { direction, format });
  if (direction === 'escape') return own.map(stepWith);
  // Of formats that give the same result, one is enough.
  const text = textOf(question);
  const suggested = suggestFormats(text, [...new Set([...own, ...formats])]).map(stepWith);
  const results = suggested.map((step) => attempt(lenient(step), text.slice(0, SAMPLE), place.defaults));
  return suggested
    .filter((_, index) => results.indexOf(results[index] ?? '') === index)
    .slice(0, MAX_SUGGESTED);
}

function layerRows(question: Question): PickerRow[] {
  const [{ direction, formats }, text] = [question, textOf(question)];
  const layers = direction === 'unescape' && text.length <= MAX_LAYERED ? peelLayers(text, formats) : [];
  return layers.slice(1).map((_, index) => {
    const peeled = layers.slice(0, index + 2);
    return {
      section: 'likely',
      label: `Peel ${peeled.length} layers`,
      preview: visible(peeled.at(-1)?.text ?? '', 100),
      detail: peeled.map((layer) => `${layer.format.label}: ${visible(layer.text, 24)}`).join('  \u2192  '),
      recipe: { steps: peeled.map(({ format }) => ({ direction, format })) },
    };
  });
}

export function pickerRows(question: Question, recentIds: readonly string[], isAscii: boolean): PickerRow[] {
  const { direction, place, formats } = question;
  const listed = new Set<Format>();
  const rowsOf = (section: PickerRow['section'], steps: Step[]): PickerRow[] => {
    const fresh = steps
      .filter(({ format }) => !listed.has(format))
      .map((step) => (isAscii ? { ...step, options: { ...step.options, ascii: true } } : step));
    // With options for the place, a format is another thing than without, and is listed again.
    for (const step of steps) if (!step.options) listed.add(step.format);
    return fresh.map((step) => ({
      section,
      label: step.format.label,
      ...preview(step, textOf(question), place.defaults),
      recipe: { steps: [step] },
    }));
  };
  const stepsOf = (some: readonly Format[]): Step[] => some.map((format) => ({ direction, format }));
  return [
    ...rowsOf('likely', likelySteps(question)),
    ...layerRows(question),
    ...rowsOf('recent', stepsOf(recentIds.flatMap((id) => formats.filter((format) => format.id === id)))),
    ...rowsOf('other formats', stepsOf(formats)),
  ];
}
