// The language of a file that is not open. VS Code tells that only of a document.
import picomatch from 'picomatch/posix';
import * as vscode from 'vscode';

/** An extension host may not see the built-in extensions, so the ids of common languages are here. */
const BUILT_IN: Record<string, string> = {
  xml: 'xml xsd svg rss atom opml wsdl xaml axaml xlf xliff tmx dtd ent dita ditamap csproj vbproj fsproj vcxproj props targets nuspec resx rdf',
  xsl: 'xsl xslt',
  html: 'html htm xhtml xht',
  json: 'json jsonc jsonl arb',
  javascript: 'js mjs cjs',
  javascriptreact: 'jsx',
  typescript: 'ts mts cts',
  typescriptreact: 'tsx',
  python: 'py',
  csharp: 'cs',
  rust: 'rs',
  cpp: 'cpp cc cxx h hpp',
  markdown: 'md',
  plaintext: 'txt',
  shellscript: 'sh bash',
  ...Object.fromEntries('c css csv go java log php properties sql'.split(' ').map((id) => [id, id])),
};

interface Contribution {
  id: string;
  extensions?: string[];
}

export type LanguageGuess = (uri: vscode.Uri) => string | undefined;

/** By the user's associations, then by the file's extension. */
export function languageGuess(): LanguageGuess {
  const contributed = vscode.extensions.all.flatMap(
    ({ packageJSON }) =>
      (packageJSON as { contributes?: { languages?: Contribution[] } }).contributes?.languages ?? [],
  );
  const builtIn = Object.entries(BUILT_IN).map(([id, names]) => ({
    id,
    extensions: names.split(' ').map((name) => `.${name}`),
  }));
  const byExtension = new Map(
    [...builtIn, ...contributed].flatMap(({ id, extensions = [] }) =>
      extensions.map((each) => [each.toLowerCase(), id]),
    ),
  );
  const associations = Object.entries(
    vscode.workspace.getConfiguration('files').get<Record<string, string>>('associations') ?? {},
  )
    .filter(([glob]) => glob !== '')
    .map(([glob, id]) => ({
      id,
      matches: picomatch(glob.includes('/') ? glob : `**/${glob}`, { dot: true, nocase: true }),
    }));
  return (uri) =>
    associations.findLast(({ matches }) => matches(uri.path))?.id ??
    byExtension.get(/\.[^./]*$/.exec(uri.path)?.[0].toLowerCase() ?? '');
}
