import type { Guest } from '../../runtime/host/guest.ts';
import type { Imports, Int, Pointer } from '../../runtime/host/imports.ts';
import { asErrnoResult } from '../errno/errno.ts';
import { invalidParameter } from '../errno/invalid-parameter.ts';
import { GlobalVariables } from './global-variables.ts';

/** Microsoft's accessors of `errno` and `_doserrno`. */
export default function errorNumberImports(guest: Guest): Imports {
  const errno = (): Pointer => guest.core._errno();
  const doserrno = (): Pointer => guest.use(GlobalVariables).address('_doserrno');
  const getter = (address: () => Pointer) => (to: Pointer) =>
    asErrnoResult(guest, () => {
      if (!to) throw invalidParameter(guest, 'the place for the error number is NULL');
      guest.memory.set32(to, guest.memory.i32(address()));
    });
  const setter = (address: () => Pointer) => (value: Int) => {
    guest.memory.set32(address(), value);
    return 0;
  };
  return {
    _get_errno: getter(errno),
    _set_errno: setter(errno),
    __doserrno: doserrno,
    _get_doserrno: getter(doserrno),
    _set_doserrno: setter(doserrno),
  };
}
