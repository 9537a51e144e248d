// Lets a check judge by the whole document, although it sees one chunk: the checks count, and ask about the totals.
import type { Census, Verdict } from '../rules/parts/detection';

type Question = (census: Census) => Verdict;

/** The questions that a chunk asked, with the answers that it was scanned on. */
export type Answers = Map<Question, Verdict>;

export class Survey {
  readonly totals = new Map<string, number>();
  private readonly answers: Answers = new Map();

  constructor(parts: readonly (Census | undefined)[] = []) {
    for (const part of parts) this.add(part);
  }

  /** All is added before anything is asked. */
  add(part: Census | undefined): void {
    part?.forEach((count, what) => this.totals.set(what, (this.totals.get(what) ?? 0) + count));
  }

  answer<Answer extends Verdict>(question: (census: Census) => Answer): Answer {
    if (!this.answers.has(question)) this.answers.set(question, question(this.totals));
    return this.answers.get(question) as Answer;
  }

  agreesWith(answers: Answers | undefined): boolean {
    return !answers || [...answers].every(([question, answer]) => this.answer(question) === answer);
  }
}
