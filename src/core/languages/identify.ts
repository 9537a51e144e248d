// What a document is, from its language id, its file name and its first lines together.
import { lazy } from '../text/lazy';
import { headOf, type TextSource } from '../text/source';
import { html } from './html';
import type { Language } from './parts/language';
import { LANGUAGES } from './registry';
import { plaintext, unknown } from './without-grammar';
import { hasSharedEnding, xmlTemplate } from './xml';

/** Either is enough. */
export interface DocumentIdentity {
  /** A VS Code language id. */
  languageId?: string;
  /** It may be a path. */
  fileName?: string;
}

const indexBy = (field: 'ids' | 'files'): (() => Map<string, Language>) =>
  lazy(
    () =>
      new Map(
        LANGUAGES.flatMap(
          (language) => language[field]?.split(' ').map((key) => [key, language] as const) ?? [],
        ),
      ),
  );
const [byId, byFile] = [indexBy('ids'), indexBy('files')];

const TEMPLATE_ENDING =
  /\.(?:j2|jinja2?|njk|liquid|twig|hbs|handlebars|mustache|tmpl|gotmpl|tpl|erb|ejs|jsp|asp|aspx|vm|vsl|ftl|ftlh|mako|tt)$/;
const TEMPLATE_ID =
  /^(?:jinja|django|nunjucks|liquid|twig|handlebars|mustache|go-?t[em]|erb|ejs|jsp|asp|velocity|vtl|ftl|freemarker)/;
/** What is added to the name of a copy or a pattern of a file. */
const COPY_ENDING = /\.(?:dist|in|example|sample|template|default|orig|bak)$/;

/** As in ".env.local" and "Dockerfile.dev". */
const VARIANT = /^(\.env|dockerfile|containerfile)[.-](?!dockerignore$)/;

/** By the whole name, or else by its longest known ending. */
function named(name: string): Language | undefined {
  for (let at = 0; at >= 0; at = name.indexOf('.', at + 1)) {
    const language = byFile().get(name.slice(at));
    if (language) return language;
  }
  const variant = VARIANT.exec(name)?.[1];
  if (variant) return named(variant);
  return COPY_ENDING.test(name) ? named(name.replace(COPY_ENDING, '')) : undefined;
}

const byFirstLine = (head: string): Language | undefined =>
  LANGUAGES.find(({ firstLine }) => firstLine?.test(head)) ?? (head.startsWith('#!') ? unknown : undefined);

/** Only XML and HTML are read through the code of a template. */
function templateOf(name: string, head: string, given?: Language): Language {
  const inner = name.replace(TEMPLATE_ENDING, '');
  const output = (hasSharedEnding(inner) ? undefined : named(inner)) ?? byFirstLine(head) ?? given;
  if (output?.isXml) return xmlTemplate;
  return output === html ? html : (given ?? unknown);
}

function byEverything(languageId: string | undefined, name: string, head: string): Language {
  const given = byId().get(languageId ?? '');
  if (TEMPLATE_ENDING.test(name) || TEMPLATE_ID.test(languageId ?? ''))
    return given?.isXml ? xmlTemplate : templateOf(name, head, given === plaintext ? undefined : given);
  // VS Code calls everything plain text that it has no extension for.
  if (given && (languageId !== 'plaintext' || name === '')) return given;
  // It would have called this one XML, had the user not chosen otherwise.
  if (given && name.endsWith('.xml')) return given;
  const found = named(name) ?? byFirstLine(head);
  if (languageId !== undefined && !given) return found?.hasGrammar ? found : unknown;
  return found ?? (name === '' ? plaintext : unknown);
}

/** The editor, Check Workspace and the API all ask here. Only the first HEAD_LENGTH units of the source are read. */
export function identify({ languageId, fileName }: DocumentIdentity, source: TextSource): Language {
  const path = fileName?.toLowerCase().replaceAll('\\', '/');
  const head = headOf(source).replace(/^\uFEFF/, '');
  const language = byEverything(languageId, path?.slice(path.lastIndexOf('/') + 1) ?? '', head);
  const refined = language.refine?.({ path, head });
  return refined?.refine?.({ path, head }) ?? refined ?? language;
}
