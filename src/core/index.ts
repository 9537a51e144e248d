// The public API: `dist/core.js`, and what `activate()` returns. Offsets count UTF-16 units.
import type { FormatDefinition } from './convert/custom/definition';
import { customFormat } from './convert/custom/format';
import { type Escaper, escaperFor } from './convert/engine/escaper';
import { unescapeJob } from './convert/engine/unescaper';
import type { Format } from './formats/parts/format';
import type { FormatOptions } from './formats/parts/options';
import { formatById, FORMATS } from './formats/registry';
import { finish } from './text/job';

export { check } from './check/whole-document';
export type { CheckOptions, Finding, Fix } from './check/finding';
export type { DocumentIdentity } from './languages/identify';
export type { Safety, Severity } from './rules/parts/rule';
export { fixAll } from './check/fix-all';
export type { RuleId } from './rules/registry';
export type { CodePointInfo } from './inspect/character';
export { inspect, type Inspection } from './inspect/inspect';
export { pasteAt, valueAt, withValue } from './places';
export type { Edit } from './text/edits';
export { ConversionError, type ErrorCode } from './text/conversion-error';
export type { Escaper, FormatDefinition, FormatOptions };

export const formats: readonly { id: string; label: string }[] = FORMATS.map(({ id, label }) => ({
  id,
  label,
}));

function escapeWith(format: Format, text: string, options?: FormatOptions): string {
  const escaper = escaperFor(format, options);
  return escaper.write(text) + escaper.end();
}

/** Throws a ConversionError if the format cannot hold the text. */
export const escape = (format: string, text: string, options?: FormatOptions): string =>
  escapeWith(formatById(format), text, options);

/** Takes off one layer of escapes. Throws a ConversionError at a broken one. */
export const unescape = (format: string, text: string, options?: FormatOptions): string =>
  finish(unescapeJob(formatById(format), text, options));

/** For text that comes in chunks. */
export const createEscaper = (format: string, options?: FormatOptions): Escaper =>
  escaperFor(formatById(format), options);

export interface CustomFormat {
  readonly id: string;
  readonly label: string;
  escape(text: string, options?: FormatOptions): string;
  /** Throws a ConversionError if two texts could have given the same output. */
  unescape(text: string, options?: FormatOptions): string;
  createEscaper(options?: FormatOptions): Escaper;
}

/** Builds a format from data. Throws a ConversionError that names the field if the definition is wrong. */
export function defineFormat(definition: FormatDefinition): CustomFormat {
  const format = customFormat(definition);
  return {
    id: format.id,
    label: format.label,
    escape: (text, options) => escapeWith(format, text, options),
    unescape: (text, options) => finish(unescapeJob(format, text, options)),
    createEscaper: (options) => escaperFor(format, options),
  };
}
