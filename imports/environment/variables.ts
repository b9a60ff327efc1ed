import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Int, type Pointer } from '../../runtime/host/imports.ts';
import { ErrnoError, withErrno } from '../errno/errno.ts';
import { invalidParameter } from '../errno/invalid-parameter.ts';
import { Environment } from './environment.ts';

/** The environment as C and POSIX have it. */
export default function variableImports(guest: Guest): Imports {
  const environment = (): Environment => guest.use(Environment);

  const getenv = (name: Pointer): Pointer =>
    withErrno(guest, NULL, () => {
      if (!name) throw invalidParameter(guest, 'the name of the variable is NULL');
      return environment().locate(guest.narrow.read(name));
    });

  const change = (namePointer: Pointer, action: (name: string) => void): Int =>
    withErrno(guest, -1, () => {
      const name = namePointer ? guest.narrow.read(namePointer) : '';
      if (!name || name.includes('=')) throw new ErrnoError('EINVAL');
      action(name);
      return 0;
    });

  return {
    getenv,
    secure_getenv: getenv,
    setenv: (namePointer: Pointer, value: Pointer, overwrites: Int) =>
      change(namePointer, (name) => {
        if (!overwrites && environment().locate(name)) return;
        // Copied as bytes, which need not be text. The old string stays, since programs keep what getenv gave.
        const prefix = guest.codec.encode(`${name}=`);
        const length = guest.narrow.length(value);
        const entry = guest.allocate(prefix.length + length + 1);
        guest.memory.write(entry, prefix);
        guest.memory.write(entry + prefix.length, guest.memory.bytes(value, length));
        environment().replace(name, entry);
      }),
    unsetenv: (namePointer: Pointer) => change(namePointer, (name) => environment().replace(name, NULL)),
    clearenv() {
      guest.memory.set32(environment().variable, NULL);
      return 0;
    },
    __p__environ: () => environment().variable,
  };
}
