// Calls between two threads, each of which offers functions to the other.
import { Skip } from '../host';

export type Message =
  | { readonly id: number; readonly name: string; readonly args: unknown[] }
  | { readonly id: number; readonly value?: unknown; readonly error?: string; readonly isSkip?: boolean };

export class Channel {
  private readonly waiting = new Map<number, { resolve(value: unknown): void; reject(error: Error): void }>();
  private count = 0;
  private failure?: Error;

  constructor(
    private readonly post: (message: Message) => void,
    private readonly answer: (name: string, args: unknown[]) => unknown,
  ) {}

  /** A Skip that the other side throws is a Skip here too. */
  call<T>(name: string, ...args: unknown[]): Promise<T> {
    return new Promise((resolve, reject) => {
      if (this.failure) throw this.failure;
      this.waiting.set(++this.count, { resolve, reject });
      this.post({ id: this.count, name, args });
    });
  }

  async receive(message: Message): Promise<void> {
    const { id } = message;
    if (!('name' in message)) {
      const { value, error, isSkip } = message;
      if (error === undefined) this.waiting.get(id)?.resolve(value);
      else this.waiting.get(id)?.reject(isSkip ? new Skip(error) : new Error(error));
      return void this.waiting.delete(id);
    }
    try {
      this.post({ id, value: await this.answer(message.name, message.args) });
    } catch (error) {
      const isSkip = error instanceof Skip;
      this.post({ id, error: isSkip ? error.message : String(error), isSkip });
    }
  }

  /** The calls that are under way fail, and all later ones. */
  close(failure: Error): void {
    this.failure ??= failure;
    for (const call of this.waiting.values()) call.reject(this.failure);
    this.waiting.clear();
  }
}
