// The lexers, which tell what kind of place an offset is in.
export type { Lexed } from './lexed';
export type { Context } from './lexer';
export { contextAt, quotedInLine, regionAt } from './place';
export { readDeclaration } from './xml/declaration';
