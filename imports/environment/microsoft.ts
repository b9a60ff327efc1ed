import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Int, type Pointer, type Size } from '../../runtime/host/imports.ts';
import type { GuestText } from '../../runtime/host/text.ts';
import { asErrnoResult, ErrnoError, errnoNumber, withErrno } from '../errno/errno.ts';
import { constraintViolation, invalidParameter } from '../errno/invalid-parameter.ts';
import { Environment } from './environment.ts';
import { ownedString } from './string-array.ts';

/** `putenv`, and Microsoft's wide and checked forms of the environment functions. */
export default function microsoftEnvironmentImports(guest: Guest): Imports {
  const { memory, narrow, wide } = guest;
  const get = (text: GuestText, name: Pointer): string | undefined => guest.use(Environment).get(text.read(name));
  const sizeOf = (text: GuestText, value?: string): number => (value === undefined ? 0 : text.encode(value).length + 1);

  /** An empty value removes the variable. */
  const assign = (name: string, value: string): void => {
    if (!name || name.includes('=')) throw new ErrnoError('EINVAL');
    guest.use(Environment).replace(name, value ? ownedString(guest, narrow, `${name}=${value}`) : NULL);
  };

  const putCopy = (text: GuestText) => (entry: Pointer) =>
    withErrno(guest, -1, () => {
      if (!entry) throw invalidParameter(guest, 'the "name=value" string is NULL');
      const [, name = '', value] = /^([^=]*)=(.*)$/s.exec(text.read(entry)) ?? [];
      assign(name, value);
      return 0;
    });

  /** POSIX makes the caller's own string part of the environment. A bare name removes it, as in glibc. */
  const putShared = (entry: Pointer): Int => {
    const [name, value] = narrow.read(entry).split('=', 2);
    guest.use(Environment).replace(name, value === undefined ? NULL : entry);
    return 0;
  };

  const putChecked = (text: GuestText) => (name: Pointer, value: Pointer) =>
    asErrnoResult(guest, () => {
      if (!name || !value) throw constraintViolation(guest, 'the name or the value is NULL');
      assign(text.read(name), text.read(value));
    });

  const getChecked = (text: GuestText) => (sizeOut: Pointer, to: Pointer, capacity: Size, name: Pointer) => {
    let result = 0;
    const error = asErrnoResult(guest, () => {
      if (sizeOut) memory.set32(sizeOut, 0);
      else if (guest.isUcrt) throw constraintViolation(guest, 'the place for the size is NULL');
      if (!name) throw constraintViolation(guest, 'the name of the variable is NULL');
      if (!to && capacity) throw constraintViolation(guest, 'the buffer is NULL');
      if (capacity) text.setUnit(to, 0, 0);
      const value = get(text, name);
      // Annex K counts no terminator, and fails for a missing variable or an empty buffer.
      if (value === undefined) return void (result = guest.isUcrt ? 0 : errnoNumber(guest, 'ENOENT'));
      if (sizeOut) memory.set32(sizeOut, sizeOf(text, value) - (guest.isUcrt ? 0 : 1));
      if ((capacity || !guest.isUcrt) && !text.write(to, value, capacity >>> 0)) result = errnoNumber(guest, 'ERANGE');
    });
    return error || result;
  };

  const duplicate = (text: GuestText) => (copyOut: Pointer, sizeOut: Pointer, name: Pointer) =>
    asErrnoResult(guest, () => {
      if (copyOut) memory.set32(copyOut, NULL);
      if (!copyOut || !name) throw constraintViolation(guest, 'the name or the place for the copy is NULL');
      const value = get(text, name);
      const copy = value === undefined ? NULL : text.duplicate(value);
      memory.set32(copyOut, copy);
      if (sizeOut) memory.set32(sizeOut, copy ? sizeOf(text, value) : 0);
      if (!copy && value !== undefined) throw new ErrnoError('ENOMEM');
    });

  return {
    putenv: guest.isUcrt ? putCopy(narrow) : putShared,
    _putenv: putCopy(narrow),
    _wputenv: putCopy(wide),
    _putenv_s: putChecked(narrow),
    _wputenv_s: putChecked(wide),
    getenv_s: getChecked(narrow),
    _wgetenv_s: getChecked(wide),
    _dupenv_s: duplicate(narrow),
    _wdupenv_s: duplicate(wide),
    _wgetenv: (name: Pointer) =>
      withErrno(guest, NULL, () => {
        if (!name) throw invalidParameter(guest, 'the name of the variable is NULL');
        const value = get(wide, name);
        return value === undefined ? NULL : wide.constant(value);
      }),
  };
}
