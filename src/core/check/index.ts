// The scanning engine, incremental checks and Fix All.
export type { CheckOptions, Finding, Fix, Problem } from './finding';
export { type Chooser, fixPassJob, preferredFix, type Repair, repairJob, type Tally } from './fix-all';
export { IncrementalCheck, type Summary } from './incremental';
export { PartwiseCheck, type Trial } from './partwise';
export { sum } from './quota';
export { byPosition } from './report';
export { suppressingFixes } from './suppressing';
export { type Part, problemsJob } from './whole-document';
