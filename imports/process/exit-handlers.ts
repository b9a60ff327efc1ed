import type { Ending } from '../../runtime/host/ending.ts';
import type { Pointer } from '../../runtime/host/imports.ts';

export interface ExitHandler {
  pointer: Pointer;
  argument?: Pointer;
  /** As for `on_exit`, the exit code comes before the argument. */
  takesCode?: boolean;
}

/** The host calls these from the top of the stack, where a handler can wait for a key on any platform. */
export class ExitHandlers {
  readonly exit: ExitHandler[] = [];
  readonly quick_exit: ExitHandler[] = [];

  takeNext({
    handlers,
    exitCode,
  }: Pick<Ending, 'handlers' | 'exitCode'>): { pointer: Pointer; args: number[] } | undefined {
    const handler = handlers === 'none' ? undefined : this[handlers].pop();
    if (!handler) return undefined;
    const { pointer, argument = 0, takesCode } = handler;
    return { pointer, args: takesCode ? [exitCode, argument] : [argument] };
  }
}
