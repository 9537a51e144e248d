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

const PROGRAM = { content: 'program', hasUnicodeEscapes: true } as const;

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
      { ids: 'po gettext', files: '.po .pot', content: 'data', comment: ['#'] },
      {
        ids: 'handlebars razor',
        files: '.hbs .handlebars .cshtml .razor',
        content: 'program',
        format: 'html',
      },
      { ...PROGRAM, ids: 'scala groovy fsharp', files: '.scala .groovy .gradle .fs .fsx', comment: ['//'] },
      { ...PROGRAM, ids: 'r julia elixir', files: '.r .jl .ex .exs', comment: ['#'] },
      { ...PROGRAM, ids: 'lua', files: '.lua', comment: ['--'] },
      {
        ids: 'makefile cmake',
        files: 'makefile gnumakefile .mk .cmake cmakelists.txt',
        content: 'program',
        comment: ['#'],
      },
    ] as const
  ).map(defineLanguage),
];
