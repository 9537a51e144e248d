// Turns a user's definition into a format.
import { ABOVE_ASCII, type Format, NON_ASCII, type Reading, type Writing } from '../../formats/parts/format';
import type { ResolvedOptions } from '../../formats/parts/options';
import { tableEncoder } from '../../formats/parts/table';
import { ConversionError } from '../../text/conversion-error';
import { hex, isSurrogate } from '../../unicode/code-points';
import { ambiguity } from './ambiguity';
import { checkDefinition, type CheckedDefinition } from './definition';
import { fillTemplate, type Template, templateReader, unsafeClass } from './template';

const isUnsafe = (template: Template | undefined, value: number): boolean =>
  template !== undefined && (value < template.first || value > template.last);

function writing({ replacements, template, fallback }: CheckedDefinition, options: ResolvedOptions): Writing {
  const rest = fallback?.writing(options);
  const asciiByTemplate = options.ascii && template !== undefined && !rest;
  const table = {
    fixed: Object.fromEntries(replacements),
    coded: template && unsafeClass(template) + (asciiByTemplate ? NON_ASCII : ''),
    code: template && ((value: number) => fillTemplate(template, value)),
  };
  const illegal = rest ? rest.illegal : options.ascii && !template ? ABOVE_ASCII : undefined;
  const needsUtf8 = template?.unit === 'utf8';
  return {
    illegal: illegal ?? (needsUtf8 ? '' : undefined),
    exempt: (value) =>
      replacements.has(String.fromCodePoint(value)) ||
      (isUnsafe(template, value) ? !(needsUtf8 && isSurrogate(value)) : rest?.exempt?.(value) === true),
    encoder: tableEncoder(table, rest?.encoder),
  };
}

function reading({ replacements, template, fallback }: CheckedDefinition, options: ResolvedOptions): Reading {
  const rest = fallback?.reading(options);
  const readTemplate = template && templateReader(template);
  const outputs = [...replacements].filter(([key, output]) => key !== output && output !== '');
  const isRestLead = (text: string, at: number): boolean =>
    typeof rest?.lead === 'string'
      ? text.startsWith(rest.lead, at)
      : text.charAt(at).search(rest?.lead ?? /(?!)/) === 0;
  const starts = [
    ...outputs.map(([, output]) => output),
    template?.prefix,
    typeof rest?.lead === 'string' ? rest.lead : '',
  ];
  const leads = starts.map((start) => (start ? `\\u${hex(start.charCodeAt(0), 4)}` : '')).join('');
  return {
    lead: new RegExp(`[${leads}]${rest?.lead instanceof RegExp ? `|${rest.lead.source}` : ''}`, 'g'),
    read(text, at) {
      const found = outputs.find(([, output]) => text.startsWith(output, at));
      if (found) return { end: at + found[1].length, value: found[0] };
      return readTemplate?.(text, at) ?? (isRestLead(text, at) ? rest?.read(text, at) : undefined);
    },
  };
}

/** The format is built at once. Whether it can be reversed is worked out when that is first asked for. */
export function customFormat(definition: unknown): Format {
  const checked = checkDefinition(definition);
  const unverified: Format = {
    id: checked.id,
    label: checked.label,
    target: 'a custom format',
    writing: (options) => writing(checked, options),
    reading: (options) => reading(checked, options),
  };
  return {
    ...unverified,
    reading(options) {
      const cause = ambiguity(checked, unverified);
      if (cause)
        throw new ConversionError('ambiguous-format', `${checked.label} cannot be unescaped: ${cause}.`);
      return unverified.reading(options);
    },
  };
}
