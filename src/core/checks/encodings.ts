export * from '../unicode/encoding-names';
