// The definitions of the rules.
export { type Rereading, rereadingsJob } from './mojibake/readings';
export { SEVERITIES, type Severity } from './parts/rule';
export { RULE_IDS, ruleName, RULES } from './registry';
