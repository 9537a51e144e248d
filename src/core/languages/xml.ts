import { xmlSyntax } from '../syntax/xml/lexer';
import { contextsWith } from '../syntax/xml/state';
import { isResourceFile, resourceSyntax } from './android';
import { syntaxInPage } from './html/embedded';
import { defineLanguage, type Language } from './parts/language';
import { unknown } from './without-grammar';

/** Endings that other formats use too, as `go.mod` does. Such a file is XML only if it starts with markup. */
const SHARED =
  '.mod .ent .menu .launch .props .targets .proj .config .manifest .owl .rng .csl .tld .tmx .ui .user .filters .plist .resx .resw .settings .policy .rdf';
/** Templates of HTML, which VS Code calls XML. Such a file is XML only if it declares so. */
const HTML_TEMPLATES = '.ascx .pt .cpt .isml .dtml';

const endsInOneOf = (endings: string, path: string): boolean =>
  endings.split(' ').some((ending) => path.endsWith(ending));

export const hasSharedEnding = (path: string): boolean => endsInOneOf(SHARED, path);

const DECLARATION = /^\s*<\?xml\s/;

const PAGE_ROOT = /^(?:[^<]|<[?!])*<(?:html|svg)[\s>]/;

export const xml: Language = defineLanguage({
  ids: 'xml svg xhtml xsd xaml axaml dtd msbuild',
  files:
    '.xml .xsd .svg .xhtml .xht .dtd .rss .atom .opml .wsdl .xaml .axaml .axml .xlf .xliff .dita .ditamap .docbook .csproj ' +
    '.vbproj .fsproj .vcxproj .shproj .pubxml .nuspec .bpmn .fxml .iml .jmx .mxml .storyboard .xib .wxs .wxi .wxl .xul ' +
    `.gpx .kml .pom ${SHARED} ${HTML_TEMPLATES}`,
  firstLine: /^\s*<\?xml\s|^<svg\b/,
  content: 'data',
  format: 'xml-text',
  isXml: true,
  refine({ path = '', head }) {
    if (endsInOneOf(HTML_TEMPLATES, path)) return DECLARATION.test(head) ? xmlTemplate : unknown;
    if (hasSharedEnding(path) && !/^[\s\0-\x1F]*(?:<|$)/.test(head)) return unknown;
    if (/\.(?:php|cshtml|vbhtml)$/.test(path)) return xmlTemplate;
    if (/\.xslt?$/.test(path)) return xsl;
    if (isResourceFile(path)) return androidResources;
    return /\.(?:svg|xht|xhtml)$/.test(path) || PAGE_ROOT.test(head) ? xhtml : undefined;
  },
  comment: ['<!--', '-->'],
  grammar: () => xmlSyntax(),
});

/** XHTML and SVG, whose values hold URLs, scripts and styles. Its id is that of XML. */
export const xhtml = defineLanguage({
  ...xml,
  refine: undefined,
  grammar: () => xmlSyntax({ contexts: contextsWith(syntaxInPage) }),
});

/** Its id is that of XML too. */
const androidResources = defineLanguage({
  ...xml,
  hasAndroidStrings: true,
  refine: undefined,
  grammar: () => xmlSyntax({ contexts: contextsWith(resourceSyntax) }),
});

/** XML that is known to be a template, by its name or its language id. */
export const xmlTemplate = defineLanguage({
  ...xml,
  ids: 'xml-template jinja-xml',
  files: '.jspx .tagx .ftlx',
  firstLine: undefined,
  refine: undefined,
  grammar: () => xmlSyntax({ isTemplate: true }),
});

/** A stylesheet's text and attribute values are the literals of a program. */
export const xsl = defineLanguage({
  ...xml,
  ids: 'xsl xslt',
  files: '.xsl .xslt',
  firstLine: undefined,
  refine: undefined,
  content: 'program',
});
