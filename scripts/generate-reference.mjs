// Writes what follows from the registries: the settings for rules and formats, and the tables in docs/.
// With --check it writes nothing, and fails if a file is out of date. It needs tsx to read the source.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import prettier from 'prettier';
import { writeGenerated } from './lib/generated.mjs';
import { inRoot, readManifest } from './lib/paths.mjs';

const require = createRequire(import.meta.url);
const { escape } = require('../src/core');
const { SEVERITIES } = require('../src/core/rules/parts/rule');
const { RULE_IDS, ruleName, RULES } = require('../src/core/rules/registry');
const { FORMATS } = require('../src/core/formats/registry');

const manifest = readManifest();
const [general, rules] = manifest.contributes.configuration;

const capitalized = (text) => text.replace(/^./, (first) => first.toUpperCase());

Object.assign(general.properties['escapade.fixOnSave.additionalRules'].items, {
  enum: RULE_IDS,
  enumItemLabels: RULE_IDS.map((id) =>
    capitalized(ruleName(id, 2).replace(/^[a-z-]+$/, (name) => name.replaceAll('-', ' '))),
  ),
});
const fallbacks = FORMATS.filter((each) => !each.wraps);
Object.assign(general.properties['escapade.customFormats'].items.properties.fallback, {
  enum: fallbacks.map(({ id }) => id),
  enumItemLabels: fallbacks.map(({ label }) => label),
});
rules.properties = Object.fromEntries(
  RULES.map(({ id, severity, what, why }, order) => [
    `escapade.rules.${id}`,
    {
      type: 'string',
      scope: 'language-overridable',
      order,
      default: severity,
      enum: [...SEVERITIES, 'off'],
      enumItemLabels: [...SEVERITIES, 'off'].map(capitalized),
      description: `${what} ${why}`,
    },
  ]),
);
writeGenerated('package.json', `${JSON.stringify(manifest, undefined, 2)}\n`);

const code = (text) => `\`${text}\``;
const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n');

/** Replaces what stands between the markers of each named section. */
async function fill(file, sections) {
  let text = fs.readFileSync(inRoot(file), 'utf8');
  for (const [name, content] of Object.entries(sections)) {
    const markers = new RegExp(`(<!-- ${name}: written by npm run generate -->)[^]*?(<!-- end -->)`);
    if (!markers.test(text)) throw new Error(`${file} has no section for ${name}.`);
    text = text.replace(markers, (_, start, end) => `${start}\n\n${content}\n\n${end}`);
  }
  writeGenerated(
    file,
    await prettier.format(text, { ...(await prettier.resolveConfig(inRoot(file))), parser: 'markdown' }),
  );
}

const EXAMPLE = '<a href="\xE9">\'#';
await fill('docs/formats.md', {
  formats: table(
    ['Format', 'Id', 'Where the text goes', `${code(EXAMPLE)} becomes`],
    FORMATS.map(({ id, label, target }) => [
      label,
      code(id),
      target.replace('<script>', code('<script>')),
      code(escape(id, EXAMPLE)),
    ]),
  ),
});

const APPLIED_BY = {
  'on-save': 'saving, Fix All and the light bulb',
  'fix-all': 'Fix All and the light bulb',
  manual: 'the light bulb only',
};
await fill('docs/rules.md', {
  rules: RULES.map(
    ({ id, severity, safety, what, why, example, fix }) =>
      `### ${id}\n\n${what} ${why}\n\n- Severity: ${severity}\n- Example: ${code(example)}\n- Fix: ${fix}\n- Applied by: ${APPLIED_BY[safety]}`,
  ).join('\n\n'),
});

const values = (setting) =>
  (setting.enum ?? [])
    .map(
      (value, index) =>
        ` ${code(value)}: ${(setting.enumDescriptions ?? setting.markdownEnumDescriptions)[index]}`,
    )
    .join('');
await fill('docs/reference.md', {
  commands: table(
    ['Command', 'Id'],
    manifest.contributes.commands.map(({ title, command }) => [title, code(command)]),
  ),
  settings: table(
    ['Setting', 'Default', 'Meaning'],
    Object.entries(general.properties).map(([name, setting]) => [
      code(name),
      code(JSON.stringify(setting.default)),
      (setting.description ?? setting.markdownDescription).replace(/#([\w.]+)#/, '$1') + values(setting),
    ]),
  ),
});
