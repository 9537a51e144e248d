// The lexers, which tell what kind of place an offset is in.
export type { Context } from './lexer';
export { contextAt, type Lexed, quotedInLine, regionAt } from './place';
export { readDeclaration } from './xml/declaration';
