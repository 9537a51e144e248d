// The judges for mail, and for bytes in a charset. They take and give what those in judges.js do.
import { fromUtf8Hex, run } from './run';

/** `expression` gives the text for the string `s`. */
const python = (expression) => (texts) =>
  run(
    {
      'a.json': JSON.stringify(texts),
      'a.py': `import base64, email, email.header, email.policy, json, quopri, urllib.parse
for s in json.load(open("a.json", encoding="utf-8")): print((${expression}).encode().hex())`,
    },
    ['python3', 'a.py'],
  ).map(fromUtf8Hex);

export const quopri = (codec) => python(`quopri.decodestring(s.encode()).decode("${codec}")`);
export const base64 = (codec) => python(`base64.b64decode(s).decode("${codec}")`);
export const hex = (codec) => python(`bytes.fromhex(s).decode("${codec}")`);
export const percent = (codec) => python(`urllib.parse.unquote_to_bytes(s).decode("${codec}")`);
export const subject = python(
  'str(email.message_from_string("Subject: " + s + "\\n\\n", policy=email.policy.default)["Subject"])',
);
