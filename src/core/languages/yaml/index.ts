import { defineLanguage, type Language } from '../parts/language';
import { yamlGrammar } from './grammar';
import { interpolated, type Layer, templated, withExpressions } from './values';

const readWith = (layer: Layer, ids: string): Language =>
  defineLanguage({
    ids,
    content: 'data',
    format: 'yaml',
    hasTerminalSequences: true,
    needsAsciiSpace: true,
    hasStrictEscapes: true,
    refusedInStrings: '\f\x1B',
    bareText: 'values',
    comment: ['#'],
    grammar: () => yamlGrammar(layer),
  });

export const compose = readWith(interpolated, 'dockercompose');
export const workflow = readWith(withExpressions, 'github-actions-workflow');

const COMPOSE_FILE = /(?:^|\/)(?:docker-)?compose(?:[.-][^/]*)?\.ya?ml$/;
const WORKFLOW_FILE = /(?:^|\/)(?:\.(?:github|gitea|forgejo)\/workflows\/[^/]+|action\.ya?ml)$/;

function refine({ path = '', head }: { path?: string; head: string }): Language | undefined {
  if (WORKFLOW_FILE.test(path) || (/^jobs:/m.test(head) && /^(?:on|"on"|'on'):|^ +runs-on:/m.test(head)))
    return workflow;
  return COMPOSE_FILE.test(path) ? compose : undefined;
}

export const yaml = defineLanguage({
  ...readWith(templated, 'yaml ansible helm home-assistant azure-pipelines spring-boot-properties-yaml'),
  files: '.yaml .yml .cff .clang-format .clang-tidy',
  refine,
});
