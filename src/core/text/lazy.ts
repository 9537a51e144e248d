/** A value that is computed on first use, so that activation does not pay for it. */
export function lazy<T>(compute: () => T): () => T {
  let box: { value: T } | undefined;
  return () => (box ??= { value: compute() }).value;
}
