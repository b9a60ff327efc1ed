import { Ending } from '../../runtime/host/ending.ts';
import type { Guest } from '../../runtime/host/guest.ts';
import type { Imports, Int, Pointer } from '../../runtime/host/imports.ts';
import { ExitHandlers, type ExitHandler } from './exit-handlers.ts';

export default function exitImports(guest: Guest): Imports {
  const leave = (handlers: Ending['handlers']) => (code: Int) => {
    throw new Ending(code, handlers);
  };
  const register = (list: 'exit' | 'quick_exit', handler: ExitHandler): Int => {
    guest.use(ExitHandlers)[list].push(handler);
    return 0;
  };
  return {
    exit: leave('exit'),
    quick_exit: leave('quick_exit'),
    _Exit: leave('none'),
    _exit: leave('none'),
    atexit: (pointer: Pointer) => register('exit', { pointer }),
    at_quick_exit: (pointer: Pointer) => register('quick_exit', { pointer }),
    __cxa_atexit: (pointer: Pointer, argument: Pointer, _library: Pointer) => register('exit', { pointer, argument }),
  };
}
