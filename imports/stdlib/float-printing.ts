import { trap } from '../../runtime/host/ending.ts';
import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Int, type Pointer, type Size } from '../../runtime/host/imports.ts';
import { asErrnoResult, withErrno } from '../errno/errno.ts';
import { constraintViolation, invalidParameter } from '../errno/invalid-parameter.ts';
import { FloatPrinter, type Digits } from './float-digits.ts';

type Dialect = 'microsoft' | 'glibc';

/** `_ecvt`, `strfromd` and their kin. */
export default function floatPrintingImports(guest: Guest): Imports {
  const { memory, narrow } = guest;
  const native: Dialect = guest.isUcrt ? 'microsoft' : 'glibc';

  const writeChecked = (to: Pointer, size: Size, text: string): void => {
    if (narrow.write(to, text, size >>> 0)) return;
    memory.set8(to, 0);
    throw constraintViolation(guest, 'the buffer is too small', 'ERANGE');
  };
  const storeShape = ({ point, isNegative }: Digits, pointAt: Pointer, signAt: Pointer): void => {
    memory.set32(pointAt, point);
    memory.set32(signAt, Number(isNegative));
  };

  const digits = (dialect: Dialect, isFixed: boolean) => (value: number, count: Int, point: Pointer, sign: Pointer) =>
    withErrno(guest, NULL, () => {
      if (!point || !sign) throw invalidParameter(guest, 'the place for the point or the sign is NULL');
      const printer = guest.use(FloatPrinter);
      const found = printer[`${dialect}Digits`](value, count, isFixed);
      storeShape(found, point, sign);
      narrow.write(printer.result, found.digits);
      return printer.result;
    });
  const checkedDigits =
    (isFixed: boolean) => (to: Pointer, size: Size, value: number, count: Int, point: Pointer, sign: Pointer) =>
      asErrnoResult(guest, () => {
        if (!to || !size) throw constraintViolation(guest, 'the buffer is NULL or has no size');
        if (!point || !sign) throw constraintViolation(guest, 'the place for the point or the sign is NULL');
        const found = guest.use(FloatPrinter).microsoftDigits(value, count, isFixed);
        writeChecked(to, size, found.digits);
        storeShape(found, point, sign);
      });
  const general = (dialect: Dialect) => (value: number, count: Int, to: Pointer) =>
    withErrno(guest, NULL, () => {
      if (!to) throw invalidParameter(guest, 'the buffer is NULL');
      narrow.write(to, guest.use(FloatPrinter)[`${dialect}General`](value, count));
      return to;
    });

  /** `store` puts the one argument at the start of a `va_list`. */
  const strfrom = (to: Pointer, size: Size, format: Pointer, length: string, store: (args: Pointer) => void): Int => {
    const parts = /^(%(?:\.\d*)?)([aefg])$/i.exec(narrow.read(format));
    if (!parts) throw trap('the format of strfromd must be %, an optional precision, and one of a, e, f and g');
    const text = parts[1] + length + parts[2];
    const args = guest.allocate(16 + text.length + 1);
    store(args);
    narrow.write(args + 16, text);
    const result = guest.core.__core_format(0, to, size, args + 16, args);
    guest.release(args);
    return result;
  };
  const strfromd = (to: Pointer, size: Size, format: Pointer, value: number): Int =>
    strfrom(to, size, format, '', (args) => memory.setF64(args, value));
  const strfromQuadruple = (to: Pointer, size: Size, format: Pointer, low: bigint, high: bigint): Int =>
    strfrom(to, size, format, 'L', (args) => {
      memory.set64(args, low);
      memory.set64(args + 8, high);
    });

  return {
    _ecvt: digits('microsoft', false),
    _fcvt: digits('microsoft', true),
    _gcvt: general('microsoft'),
    ecvt: digits(native, false),
    fcvt: digits(native, true),
    gcvt: general(native),
    _ecvt_s: checkedDigits(false),
    _fcvt_s: checkedDigits(true),
    _gcvt_s: (to: Pointer, size: Size, value: number, count: Int) =>
      asErrnoResult(guest, () => {
        if (!to || count >>> 0 >= size >>> 0) throw constraintViolation(guest, 'the buffer is NULL or too small');
        writeChecked(to, size, guest.use(FloatPrinter).microsoftGeneral(value, count));
      }),
    strfromd,
    strfromf: strfromd,
    strfroml: guest.isUcrt ? strfromd : strfromQuadruple,
  };
}
