// The definitions of the rules.
export { SEVERITIES, type Severity } from './parts/rule';
export { RULE_IDS, RULES } from './registry';
