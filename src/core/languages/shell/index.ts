import { defineLanguage } from '../parts/language';
import { shellGrammar } from './grammar';

export const shell = defineLanguage({
  ids: 'shellscript',
  files: '.sh .bash .zsh .ksh .bashrc .bash_profile .bash_aliases .zshrc .zprofile .profile .envrc pkgbuild',
  firstLine: /^#!.*\b(?:ba|z|k|da)?sh\b/,
  content: 'program',
  format: 'shell',
  hasTerminalSequences: true,
  needsAsciiSpace: true,
  needsLineFeeds: true,
  bareText: 'commands',
  comment: ['#'],
  grammar: shellGrammar,
});
