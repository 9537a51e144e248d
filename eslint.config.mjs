import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Each folder of the core may import only those before it. */
const LAYERS = ['unicode', 'text', 'formats', 'syntax', 'languages', 'rules', 'checks', 'inspect'];

const forbid = (files, regex, message) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
});

const OUTSIDE_CORE = '^vscode$|^node:|/editor/|/extension$';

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
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  forbid(
    ['src/editor/**'],
    '^node:|/extension$',
    'The editor code runs in a web worker too, and is below the entry point.',
  ),
  {
    files: ['src/editor/**', 'src/extension.ts'],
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
  forbid(['src/core/*.ts'], OUTSIDE_CORE, 'The core knows no editor and no Node.'),
  LAYERS.map((layer, index) =>
    forbid(
      [`src/core/${layer}/**`],
      [OUTSIDE_CORE, ...LAYERS.slice(index + 1).map((above) => `^\\.\\./${above}/`)].join('|'),
      `The core knows no editor and no Node, and its imports point towards ${LAYERS[0]}.`,
    ),
  ),
);
