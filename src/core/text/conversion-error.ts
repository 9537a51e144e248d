export type ErrorCode =
  | 'illegal-character'
  | 'malformed-escape'
  | 'limit-exceeded'
  | 'unknown-format'
  | 'invalid-option'
  | 'invalid-definition'
  | 'ambiguous-format'
  | 'uncertain-place';

/** The only error that the core throws. `offset` and `length` are 0 when the fault is not in the text. */
export class ConversionError extends Error {
  override readonly name = 'ConversionError';

  constructor(
    readonly code: ErrorCode,
    /** The cause, as a sentence that does not give the place. */
    readonly reason: string,
    readonly offset = 0,
    readonly length = 0,
  ) {
    super(length > 0 ? `At offset ${offset}: ${reason}` : reason);
  }
}
