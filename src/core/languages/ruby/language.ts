import { defineLanguage } from '../parts/language';
import { grammar } from './grammar';

export const ruby = defineLanguage({
  ids: 'ruby gemfile',
  files:
    '.rb .rbw .rbi .rake .gemspec .ru .podspec .jbuilder .builder .thor .irbrc .pryrc gemfile rakefile guardfile podfile capfile ' +
    'vagrantfile brewfile berksfile fastfile appfile dangerfile thorfile puppetfile appraisals',
  firstLine: /^#!.*\bj?ruby\b/,
  content: 'program',
  format: 'ruby',
  needsAsciiSpace: true,
  comment: ['#'],
  grammar,
});
