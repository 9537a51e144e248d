import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { noImportCircles } from './scripts/lib/no-import-circles.mjs';

/** Each part of the core may import only those before it. */
const PARTS =
  'text unicode formats syntax literals languages convert fragments reading rules check inspect'.split(' ');

const forbid = (files, ...bans) => ({
  files,
  rules: {
    'no-restricted-imports': ['error', { patterns: bans.map(([regex, message]) => ({ regex, message })) }],
  },
});

const INSIDE_A_PART = ['/core/[^/]+/', 'A host imports only the index of a part of the core.'];
const NODE = ['^node:|/node(?:/|$)', 'This code runs in a web worker too.'];
const EDITOR = ['^vscode$|/editor(?:/|$)|/extension$', 'Only src/editor knows the editor.'];
const CLI = ['/cli(?:/|$)', 'Nothing imports the command line.'];
const FILES = ['/files(?:/|$)', 'The core knows no files.'];

const WAYS_TO_EDIT = [
  'MemberExpression[property.name=/^(applyEdit|insertSnippet|registerTextEditorCommand)$/]',
  'MemberExpression[property.name=/^(WorkspaceEdit|TextEdit|SnippetTextEdit|DocumentPasteEdit|DocumentDropEdit)$/]',
  // An editor's `edit` takes one callback, and perhaps options. The core's takes three values.
  'CallExpression[callee.property.name="edit"][arguments.length<3]',
  'AssignmentExpression[left.property.name=/^(edit|additionalEdit)$/]',
];

export default typescript.config(
  { ignores: ['dist', 'out', '.vscode-test'] },
  js.configs.recommended,
  {
    rules: {
      eqeqeq: 'error',
      'prefer-const': 'error',
      // Controls and combining marks are this project's subject.
      'no-control-regex': 'off',
      'no-misleading-character-class': 'off',
    },
  },
  {
    files: ['**/*.{js,mjs}'],
    languageOptions: { globals: { ...globals.node, ...globals.mocha, ...globals.worker } },
  },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { local: { rules: { 'no-import-circles': noImportCircles } } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'local/no-import-circles': 'error',
    },
  },
  {
    files: ['src/editor/**', 'src/extension*.ts'],
    ignores: ['src/editor/shared/edits.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        ...WAYS_TO_EDIT.map((selector) => ({
          selector,
          message: 'Edit through shared/edits.ts, which ties an edit to the text that it was made for.',
        })),
      ],
    },
  },
  {
    files: ['src/**'],
    ignores: ['src/cli/**', 'src/files/node/**'],
    rules: {
      'no-restricted-globals': [
        'error',
        ...Object.keys(globals.node).filter((name) => !(name in globals.worker)),
      ],
    },
  },
  forbid(['src/editor/**', 'src/extension*.ts'], INSIDE_A_PART, NODE, CLI),
  forbid(['src/cli/**'], INSIDE_A_PART, EDITOR),
  forbid(['src/files/**'], INSIDE_A_PART, NODE, EDITOR, CLI),
  forbid(['src/files/node/**'], INSIDE_A_PART, EDITOR, CLI),
  forbid(['src/core/*.ts'], NODE, EDITOR, CLI, FILES),
  PARTS.map((part, index) =>
    forbid([`src/core/${part}/**`], NODE, EDITOR, CLI, FILES, [
      `^(?:\\.\\./)+(?:${['index', ...PARTS.slice(index + 1)].join('|')})(?:/|$)`,
      `The imports of the core point towards ${PARTS[0]}.`,
    ]),
  ),
);
