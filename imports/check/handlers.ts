// The functions that a program compiled with --check calls when it is about to do something undefined.
import type { Guest } from '../../runtime/host/guest.ts';
import type { Imports, Int, Pointer } from '../../runtime/host/imports.ts';
import { CheckReport } from './reports.ts';

const ACCESS_KIND_OFFSET = 5;
const ACCESSES = ['read', 'write', 'reference made', 'access to a member', 'call of a member function'];

export default function checkImports(guest: Guest): Imports {
  const stop = (data: Pointer, describe: (report: CheckReport) => string): never => {
    const report = new CheckReport(guest, data);
    throw report.stop(describe(report));
  };
  const arithmetic = (operator: string) => (data: Pointer, left: Int, right: Int) =>
    stop(data, (report) => {
      const sum = `${report.value(0, left)} ${operator} ${report.value(0, right)}`;
      return operator === '/' && report.value(0, right) === 0n
        ? 'division by zero'
        : `signed overflow: ${sum} does not fit in ${report.typeName(0)}`;
    });

  return {
    __ubsan_handle_add_overflow_abort: arithmetic('+'),
    __ubsan_handle_sub_overflow_abort: arithmetic('-'),
    __ubsan_handle_mul_overflow_abort: arithmetic('*'),
    __ubsan_handle_divrem_overflow_abort: arithmetic('/'),
    __ubsan_handle_negate_overflow_abort: (data: Pointer, value: Int) =>
      stop(data, (report) => `signed overflow: -(${report.value(0, value)}) does not fit in ${report.typeName(0)}`),
    __ubsan_handle_shift_out_of_bounds_abort: (data: Pointer, _value: Int, count: Int) =>
      stop(
        data,
        (report) => `shift by ${report.value(1, count)}, but ${report.typeName(0)} has ${report.bits(0)} bits`,
      ),
    __ubsan_handle_out_of_bounds_abort: (data: Pointer, index: Int) =>
      stop(data, (report) => `index ${report.value(1, index)} is outside the array ${report.typeName(0)}`),
    __ubsan_handle_vla_bound_not_positive_abort: (data: Pointer, length: Int) =>
      stop(data, (report) => `an array is declared with the length ${report.value(0, length)}`),
    __ubsan_handle_type_mismatch_v1_abort: (data: Pointer, _pointer: Pointer) =>
      stop(data, (report) => {
        const access = ACCESSES[report.byte(ACCESS_KIND_OFFSET)] ?? 'use';
        return `${access} through a null pointer to ${report.typeName(0)}`;
      }),
    __ubsan_handle_pointer_overflow_abort: (data: Pointer, base: Pointer, _result: Pointer) =>
      stop(data, () => (base ? 'pointer arithmetic leaves the address space' : 'a null pointer is indexed or offset')),
    __ubsan_handle_missing_return: (data: Pointer) =>
      stop(data, () => 'the function reached its end without returning a value'),
    __ubsan_handle_builtin_unreachable: (data: Pointer) =>
      stop(data, () => 'code that is marked unreachable was reached'),
  };
}
