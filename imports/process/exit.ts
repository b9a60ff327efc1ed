import { Ending } from '../../runtime/host/ending.ts';
import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Int, type Pointer } from '../../runtime/host/imports.ts';
import { ExitHandlers, type ExitHandler } from './exit-handlers.ts';

/** They are kept outside the guest's memory, so its limit does not bound them. */
const MOST_HANDLERS = 1 << 20;

export default function exitImports(guest: Guest): Imports {
  const leave = (handlers: Ending['handlers']) => (code: Int) => {
    throw new Ending(code, handlers);
  };
  const register = (list: 'exit' | 'quick_exit', handler: ExitHandler): Int => {
    const handlers = guest.use(ExitHandlers)[list];
    if (handlers.length >= MOST_HANDLERS) return -1;
    handlers.push(handler);
    return 0;
  };
  const onexit = (pointer: Pointer): Pointer => (register('exit', { pointer }) === 0 ? pointer : NULL);
  return {
    exit: leave('exit'),
    quick_exit: leave('quick_exit'),
    _Exit: leave('none'),
    _exit: leave('none'),
    atexit: (pointer: Pointer) => register('exit', { pointer }),
    at_quick_exit: (pointer: Pointer) => register('quick_exit', { pointer }),
    __cxa_atexit: (pointer: Pointer, argument: Pointer, _library: Pointer) => register('exit', { pointer, argument }),
    on_exit: (pointer: Pointer, argument: Pointer) => register('exit', { pointer, argument, takesCode: true }),
    _onexit: onexit,
    onexit,
    _cexit() {
      for (let next; (next = guest.use(ExitHandlers).takeNext({ handlers: 'exit', exitCode: 0 }));) {
        guest.functionAt(next.pointer)(...next.args);
      }
      guest.core.fflush(NULL);
    },
    /** The clean-up of `_exit`, which is none: no handler runs and no stream is flushed. */
    _c_exit() {},
  };
}
