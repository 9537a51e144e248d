export interface LineAndColumn {
  /** Both count from 0; the column in UTF-16 units. */
  line: number;
  column: number;
}

/** Finds the places of offsets in a text. It is quick for offsets that ascend, or stay in one line. */
export function locator(text: string): (offset: number) => LineAndColumn {
  const lineEnd = /\r\n?|\n|$/g;
  let [line, lineStart, nextStart] = [0, 0, 0];
  const enterLine = (start: number): void => {
    lineEnd.lastIndex = lineStart = start;
    nextStart = lineEnd.exec(text)?.[0] ? lineEnd.lastIndex : Infinity;
  };
  enterLine(0);
  return (offset) => {
    if (offset < lineStart) enterLine((line = 0));
    for (; offset >= nextStart; line++) enterLine(nextStart);
    return { line, column: offset - lineStart };
  };
}
