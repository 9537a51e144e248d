import type { Context, LexerState, Site, Syntax } from '../lexer';
import { type Dialect, TEMPLATE_CODE } from '../template-code';
import { XML_ATTRIBUTE, XML_CDATA, XML_TEXT } from './literals';

const markup = (label: string): Context => ({ kind: 'markup', label });

export const XML_CONTEXTS = {
  text: { kind: 'text', label: 'XML text', format: 'xml-text', literal: XML_TEXT },
  tag: markup('a tag'),
  attribute: {
    kind: 'attribute',
    label: 'an attribute value',
    format: 'xml-attribute',
    literal: XML_ATTRIBUTE,
  },
  comment: { kind: 'comment', label: 'a comment' },
  cdata: {
    kind: 'cdata',
    label: 'a CDATA section',
    format: 'xml-cdata',
    options: { inside: true },
    literal: XML_CDATA,
  },
  instruction: { kind: 'instruction', label: 'a processing instruction' },
  doctype: markup('the DOCTYPE'),
  subset: markup('the DTD'),
  declaration: markup('a declaration'),
  attributeList: markup('a declaration'),
  identifier: {
    kind: 'raw',
    label: 'an identifier',
    caveat: 'a system or public identifier has no references',
  },
  code: TEMPLATE_CODE,
  entityValue: {
    kind: 'string',
    label: 'an entity value',
    format: 'xml-attribute',
    caveat: 'an entity value is parsed twice',
  },
} satisfies Record<string, Context>;

export type XmlMode = keyof typeof XML_CONTEXTS;
export type XmlContexts = Record<XmlMode, Context>;

/** For a vocabulary in which some values have a syntax of their own. */
export function contextsWith(innerAt: (site: Site) => Syntax | undefined): XmlContexts {
  const layered = ({ literal, ...context }: Context): Context => ({
    ...context,
    literal: { ...literal, at: (site, offset) => ({ ...literal?.at?.(site, offset), inner: innerAt(site) }) },
  });
  const { text, attribute, cdata } = XML_CONTEXTS;
  return { ...XML_CONTEXTS, text: layered(text), attribute: layered(attribute), cdata: layered(cdata) };
}

/** Flat, so that two states can be compared field by field. */
export interface XmlState extends LexerState {
  context: Context;
  mode: XmlMode;
  /** Where a comment, an instruction or a declaration returns to. */
  outer: 'text' | 'subset';
  /** The quote that ends the current value, and the mode that it returns to. */
  quote: string;
  owner: XmlMode;
  /** Whether a DTD outside the document could declare entities. */
  hasExternalSubset: boolean;
  /** Whether the document may declare entities beyond those in `entities`. */
  hasUnknownEntities: boolean;
  /** The names of the declared general entities, each followed by a space. */
  entities: string;
  entityCount: number;
  /** In a DTD file, "]]>" closes a conditional section. */
  hasConditionalSections: boolean;
  /** Whether the current comment, whose end is out of reach, has had its one report. */
  isCommentReported: boolean;
  dialect: Dialect;
  /** The mode that template code returns to, and what ends the code if that was out of reach at its start. */
  aroundCode: XmlMode;
  codeCloser: string;
  /** How many more units are template code, or may be. */
  codeLeft: number;
}

export const INITIAL_XML_STATE: Readonly<XmlState> = {
  context: XML_CONTEXTS.text,
  mode: 'text',
  outer: 'text',
  quote: '',
  owner: 'text',
  hasExternalSubset: false,
  hasUnknownEntities: false,
  entities: '',
  entityCount: 0,
  hasConditionalSections: false,
  isCommentReported: false,
  dialect: 'none',
  aroundCode: 'text',
  codeCloser: '',
  codeLeft: 0,
};

const FIELDS = Object.keys(INITIAL_XML_STATE) as (keyof XmlState)[];

export const sameXmlState = (a: XmlState, b: XmlState): boolean =>
  FIELDS.every((field) => a[field] === b[field]);

let indexed = { entities: '', names: new Set<string>() };

export function isDeclared({ entities }: Readonly<XmlState>, name: string): boolean {
  if (indexed.entities !== entities) indexed = { entities, names: new Set(entities.split(' ')) };
  return indexed.names.has(name);
}
