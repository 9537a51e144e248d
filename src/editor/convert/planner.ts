// Settles which steps to take on each target: by the command's argument, by the place, or by asking.
import { formatById, type FormatOptions, resolveOptions } from '../../core/formats';
import type { Context } from '../../core/syntax';
import { fieldsOf, type Result } from '../shared/commands';
import type { Snapshot } from '../shared/snapshots';
import { carryOut, type Conversion, type Destination } from './conversion';
import { availableFormats } from './formats';
import type { FormatPicker } from './picker';
import { attempt, defaultsFor, describeSteps, type Direction, type Step, stepFor, stepsJob } from './steps';
import type { Target } from './targets';

export interface Request {
  readonly direction: Direction;
  readonly snapshot: Snapshot;
  readonly targets: readonly Target[];
  readonly clipboard?: string;
  /** The command's argument. Its `format` settles everything, and its `options` apply in any case. */
  readonly argument?: unknown;
  /** Steps to take, or when to go by the place rather than ask. */
  readonly how: readonly Step[] | 'ask' | 'here' | 'here, if it changes';
}

/** The steps for every target, or "here" if each has its own. */
export type Plan = readonly Step[] | 'here';

const explain = ({ label, caveat }: Context): string =>
  `The cursor is in ${label}${caveat ? `: ${caveat}` : ''}. Pick a format.`;

function changesHere({ direction, snapshot }: Request, { context, text }: Target): boolean {
  const step = stepFor(direction, context);
  return (
    step !== undefined &&
    attempt(step, text.slice(0, 100_000), defaultsFor(snapshot.document)) !== text.slice(0, 100_000)
  );
}

async function planFor(request: Request, picker: FormatPicker): Promise<Plan | undefined> {
  const { direction, snapshot, targets, clipboard, argument, how } = request;
  const { document } = snapshot;
  const format = fieldsOf(argument).format as string | undefined; // Any other value is an unknown format.
  if (format !== undefined)
    return [{ direction, format: formatById(format, availableFormats(document, format)) }];
  if (typeof how !== 'string') return how;
  const unclear = targets.find(({ context }) => !stepFor(direction, context));
  if (
    !unclear &&
    (how === 'here' || (how !== 'ask' && targets.some((target) => changesHere(request, target))))
  )
    return 'here';
  const [first] = targets as [Target];
  const { text, context } = how === 'here' ? (unclear ?? first) : first;
  return picker.ask({
    direction,
    document,
    context,
    text: clipboard ?? text,
    explanation: how === 'here' ? explain(context) : undefined,
  });
}

export function conversionFor(
  { direction, snapshot, targets, clipboard, argument }: Request,
  plan: Plan,
): Conversion {
  const given = fieldsOf(fieldsOf(argument).options) as FormatOptions;
  resolveOptions(given);
  const defaults = defaultsFor(snapshot.document);
  const stepsFor = ({ context }: Target, choice?: FormatOptions): Step[] =>
    (plan === 'here' ? [stepFor(direction, context) as Step] : plan).map((step) => ({
      ...step,
      options: { ...step.options, ...given, ...choice },
    }));
  return {
    snapshot,
    targets,
    clipboard,
    convert: (target, storage, choice) =>
      stepsJob(stepsFor(target, choice), clipboard ?? target.text, defaults, storage),
    summary: [...new Set(targets.map((target) => describeSteps(stepsFor(target))))].join('; '),
    decodes: direction === 'unescape',
  };
}

/** `onPlanned` hears what was settled on. */
export async function convert(
  request: Request,
  picker: FormatPicker,
  destination: Destination,
  onPlanned?: (plan: Plan) => void,
): Result {
  const plan = await planFor(request, picker);
  if (!plan) return undefined;
  const conversion = conversionFor(request, plan);
  onPlanned?.(plan);
  return carryOut(conversion, destination);
}
