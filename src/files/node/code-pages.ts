// The library that VS Code decodes with. It is large, so this is a bundle of its own.
import iconv from 'iconv-lite';

export const decodeLegacy = (bytes: Uint8Array, encoding: string): string | undefined =>
  iconv.encodingExists(encoding) ? iconv.decode(Buffer.from(bytes), encoding) : undefined;
