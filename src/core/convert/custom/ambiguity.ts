// A custom format can be reversed if no escape can be taken for plain text, or for another escape.
import type { Format } from '../../formats/parts/format';
import { finish } from '../../text/job';
import { codePointAt } from '../../unicode/code-points';
import { escapeJob } from '../engine/escaper';
import { unescapeJob } from '../engine/unescaper';
import type { CheckedDefinition } from './definition';
import { radixOf, type Template, UNITS } from './template';

/** Every Latin-1 character, and one of each kind above it that some format treats in its own way. */
const PROBES = [...Array(0x100).keys(), 0x2028, 0x20ac, 0x4e2d, 0xfeff, 0x1f600].map((value) =>
  String.fromCodePoint(value),
);

const escape = (format: Format, text: string): string =>
  finish(escapeJob(format, text, { illegal: 'remove' }));

function templateAmbiguity(template: Template): string | undefined {
  const { prefix, suffix, width, unit } = template;
  const fullWidth = UNITS[unit].largest.toString(radixOf(template)).length;
  if (prefix === '') return 'its template has no text before the number';
  if (/^[0-9A-Fa-f]/.test(suffix)) return 'the number in its template is followed by a digit';
  if (suffix === '' && width < fullWidth) {
    return `the number in its template has no fixed end; add text after it, or pad it to ${fullWidth} digits`;
  }
  return undefined;
}

/** Why two texts could give the same output; undefined if they cannot. */
export function ambiguity(
  { replacements, template, fallback }: CheckedDefinition,
  format: Format,
): string | undefined {
  const outputs = [...replacements].filter(([key, output]) => key !== output).map(([, output]) => output);
  if (outputs.includes('')) return 'it replaces text by nothing';
  const unclearTemplate = template && templateAmbiguity(template);
  if (unclearTemplate) return unclearTemplate;

  const starts = template ? [...outputs, template.prefix] : outputs;
  for (const start of starts) {
    const lead = String.fromCodePoint(codePointAt(start, 0));
    if (escape(format, lead) === lead) {
      return `${JSON.stringify(start)} could also be plain text, as ${JSON.stringify(lead)} is not escaped`;
    }
  }

  // What the template and the fallback write competes with the replacements: above all for the
  // characters that those outputs would mean to them.
  const readByFallback = outputs.map((output) =>
    fallback ? finish(unescapeJob(fallback, output, { malformed: 'keep' })) : '',
  );
  const numbers = outputs.flatMap((output) => output.match(/[0-9A-Fa-f]+/g) ?? []);
  const readAsNumbers = numbers
    .flatMap((digits) => [parseInt(digits, 16), Number(digits)])
    .filter((value) => value <= 0x10ffff);
  const rivals = new Set([
    ...replacements.keys(),
    ...PROBES,
    ...readByFallback.join(''),
    ...readAsNumbers.map((value) => String.fromCodePoint(value)),
  ]);
  const written = [...rivals]
    .map((text) => escape(format, text))
    .filter(Boolean)
    .sort();
  const leads = new Set(starts.map((start) => start.charAt(0)));
  const clash = written.find(
    (output, at) => leads.has(output.charAt(0)) && written[at + 1]?.startsWith(output),
  );
  return clash === undefined ? undefined : `${JSON.stringify(clash)} has more than one meaning`;
}
