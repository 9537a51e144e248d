// The definitions of the rules.
export { SEVERITIES } from './parts/rule';
export { RULE_IDS } from './registry';
