- id: escapade
  name: escapade check
  description: Finds the characters and escapes that a parser rejects or that mislead a reader.
  entry: escapade check
  language: node
  types: [text]
  require_serial: true
- id: escapade-fix
  name: escapade fix
  description: Applies the safe fixes, and fails for the problems that are left.
  entry: escapade fix
  language: node
  types: [text]
  require_serial: true
