// The languages of which little is known but their names.
import { defineLanguage, type Language } from './parts/language';

/** It may well be a program. */
export const unknown = defineLanguage({ ids: 'unknown', content: 'program' });

export const plaintext = defineLanguage({
  ids: 'plaintext ansi git-commit scminput',
  files:
    '.txt .text .srt .vtt readme license licence copying notice authors changes changelog news todo commit_editmsg',
  content: 'prose',
  isPlain: true,
});

export const WITHOUT_GRAMMAR: readonly Language[] = [
  plaintext,
  ...(
    [
      { ids: 'log', files: '.log', content: 'prose', isPlain: true },
      {
        ids: 'restructuredtext asciidoc latex tex bibtex',
        files: '.rst .adoc .asciidoc .tex .bib',
        content: 'prose',
      },
      { ids: 'po gettext', files: '.po .pot', content: 'data' },
      {
        ids: 'handlebars razor',
        files: '.hbs .handlebars .cshtml .razor',
        content: 'program',
        format: 'html',
      },
      {
        ids: 'scala groovy lua r julia elixir fsharp',
        files: '.scala .groovy .gradle .lua .r .jl .ex .exs .fs .fsx',
        content: 'program',
        hasUnicodeEscapes: true,
      },
      { ids: 'makefile cmake', files: 'makefile gnumakefile .mk .cmake cmakelists.txt', content: 'program' },
    ] as const
  ).map(defineLanguage),
];
