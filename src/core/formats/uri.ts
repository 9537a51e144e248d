// Percent-encoding of UTF-8 bytes (RFC 3986, 2.1). The formats differ in which punctuation they keep.
import { matchAt } from '../text/search';
import { hex } from '../unicode/code-points';
import { type EscapedByte, readUtf8 } from './bytes';
import { type Format, malformed, stateless, type Token } from './format';
import { tableEncoder } from './table';

const PERCENT = /%[0-9A-Fa-f]{2}/y;

function byteAt(text: string, at: number): EscapedByte | undefined {
  const escape = matchAt(PERCENT, text, at)?.[0];
  return escape ? { end: at + 3, byte: parseInt(escape.slice(1), 16) } : undefined;
}

function read(text: string, at: number): Token {
  if (text[at] === '+') return { end: at + 1, value: ' ' };
  const first = byteAt(text, at);
  return first
    ? readUtf8(first, (next) => byteAt(text, next))
    : malformed(at + 1, 'must be followed by two hex digits');
}

function decodeIfValid(text: string): string | undefined {
  try {
    return decodeURIComponent(text);
  } catch {
    return undefined;
  }
}

/** The replacements that turn the output of encodeURIComponent into that of the format. */
function corrections(kept: string, space: string): Record<string, string> {
  const fixed: Record<string, string> = {};
  for (const char of ' !"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~') {
    const wanted = char === ' ' ? space : kept.includes(char) ? char : `%${hex(char.charCodeAt(0), 2)}`;
    if (encodeURIComponent(char) !== wanted) fixed[encodeURIComponent(char)] = wanted;
  }
  return fixed;
}

function uriFormat(
  id: string,
  label: string,
  target: string,
  kept: string,
  space: '%20' | '+' = '%20',
): Format {
  return {
    id,
    label,
    target,
    evidence: space === '+' ? /%[0-9A-Fa-f]{2}|\+(?=[\w%])(?<=^\S*\w\+)/g : /%[0-9A-Fa-f]{2}/g,
    writing() {
      const corrector = tableEncoder({ fixed: corrections(kept, space) })();
      return {
        illegal: '',
        encoder: stateless((text) => corrector.write(encodeURIComponent(text)) + corrector.end()),
      };
    },
    reading: () => ({
      lead: space === '+' ? /[%+]/g : '%',
      read,
      shortcut: (text) => decodeIfValid(space === '+' ? text.replaceAll('+', ' ') : text),
    }),
  };
}

const PATH = "-._~!$'()*,;&=@:+";

export const uriComponent = uriFormat('uri-component', 'URL component', 'any part of a URL', '-._~');
export const uriForm = uriFormat(
  'uri-form',
  'URL form data',
  'a name or value in form data; a space is +',
  '-_.*',
  '+',
);
export const uriPath = uriFormat('uri-path', 'URL path segment', 'one segment of a path', PATH);
export const uriQuery = uriFormat('uri-query', 'URL query', 'a name or value in a query', "-_.!~*'()@:$,;/?");
export const uriFragment = uriFormat('uri-fragment', 'URL fragment', 'the part after #', `${PATH}/?`);
export const uriCpp = uriFormat(
  'uri-cpp',
  'URL, gdata C++ set',
  "where gdata's legacy C++ escaper was used; a space is +",
  '-_.!~*(),/:',
  '+',
);
