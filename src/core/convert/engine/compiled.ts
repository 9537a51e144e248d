import type { Format } from '../../formats/parts/format';
import type { ResolvedOptions } from '../../formats/parts/options';

/** Compiles something once for each format and set of options. */
export function compiledOnce<T>(
  compile: (format: Format, options: ResolvedOptions) => T,
): (format: Format, options: ResolvedOptions) => T {
  const cache = new WeakMap<Format, Map<ResolvedOptions, T>>();
  return (format, options) => {
    const compiled = cache.get(format) ?? new Map<ResolvedOptions, T>();
    if (!compiled.has(options)) cache.set(format, compiled.set(options, compile(format, options)));
    return compiled.get(options) as T;
  };
}
