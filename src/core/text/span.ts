/** The units from `start` up to `end`. */
export interface Span {
  start: number;
  end: number;
}
