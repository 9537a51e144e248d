// The languages that a real parser judges. Fix All may mend the values in data, but not in a program.
import * as parsers from './parsers';

const program = (id, name, parse, comment) => ({ id, name, parse, comment, isProgram: true });

export const LANGUAGES = [
  program('javascript', /\.(?:[cm]?js|jsx)$/, parsers.script('jsx'), '//'),
  program('typescript', /\.[cm]?ts$/, parsers.script('ts'), '//'),
  program('typescriptreact', /\.tsx$/, parsers.script('tsx'), '//'),
  program('python', /\.py$/, parsers.python, '#'),
  program('go', /\.go$/, parsers.go, '//'),
  program('php', /\.php$/, parsers.php, '//'),
  program('ruby', /\.rb$/, parsers.ruby, '#'),
  program('java', /\.java$/, parsers.java, '//'),
  program('shellscript', /\.(?:ba)?sh$/, parsers.bash, '#'),
  { id: 'json', name: /\.json$/, parse: parsers.json },
  { id: 'yaml', name: /\.ya?ml$/, parse: parsers.yaml },
  { id: 'xml', name: /\.(?:xml|svg|xsd|xslt?|resx|csproj|plist|rss|atom)$/, parse: parsers.xml },
];

export const languageOf = (fileName) => LANGUAGES.find(({ name }) => name.test(fileName));
