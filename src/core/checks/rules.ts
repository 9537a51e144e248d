export * from '../rules/registry';
