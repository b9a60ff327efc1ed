// The contracts of the functions that print into memory. They differ in what a full buffer means.
import { EOVERFLOW, ERANGE, setErrno, trap } from '../errno/errno';
import { malloc } from '../heap/heap';
import { IS_UCRT } from '../profile';
import { Ptr, Size, VaList } from '../types';
import { reject, reportFailure } from './engine';
import { lastFailure, printInto, run, terminate } from './print';
import { NARROW, Option, Sink } from './state';
import { NULL_ZONE } from './text';

export const UNBOUNDED: Size = usize.MAX_VALUE;
const TRUNCATE: Size = usize.MAX_VALUE;
const RSIZE_MAX: Size = usize.MAX_VALUE >> 1;
/** What the UCRT's engines give for output that was cut. Its headers turn that into -1. */
const WAS_CUT: i32 = -2;

/**
 * Output that does not fit is cut. With StandardTermination it is terminated and counted, as by `snprintf`; with
 * LegacyTermination neither, as by `_snprintf`; else it is terminated but not counted, as by `swprintf`.
 */
export function printCutting(options: i32, to: Ptr, size: Size, format: Ptr, locale: Ptr, args: VaList): i32 {
  if (format == 0) return reject(options, 'the format is NULL');
  if (to < NULL_ZONE && size != 0) {
    if (!IS_UCRT || to != 0) trap('null pointer');
    return reject(options, 'the buffer is NULL');
  }
  const length = printInto(options, to, size, format, locale, args);
  if (usize(length) < size) return length;

  if (length < 0) {
    if (size != 0) terminate(options, to, 0);
    return reportFailure(options, lastFailure);
  }
  const isLegacy = (options & Option.LegacyTermination) != 0;
  if (size != 0 && !isLegacy) terminate(options, to, size - 1);
  if (options & Option.StandardTermination || (to == 0 && (IS_UCRT || isLegacy))) return length;
  if (isLegacy) return usize(length) == size ? length : -1;
  if (!IS_UCRT) setErrno(EOVERFLOW);
  return size == 0 ? -1 : WAS_CUT;
}

/** `printCutting` with the result that a program sees. */
export function printBounded(options: i32, to: Ptr, size: Size, format: Ptr, locale: Ptr, args: VaList): i32 {
  return max(printCutting(options, to, size, format, locale, args), -1);
}

/** Output may be cut to `most` units, or to the buffer for _TRUNCATE. Any other that does not fit is refused. */
export function printSecurely(
  options: i32,
  to: Ptr,
  size: Size,
  most: Size,
  format: Ptr,
  locale: Ptr,
  args: VaList,
): i32 {
  options |= Option.Secure;
  if (format != 0 && most == 0 && to == 0 && size == 0) return 0;
  if (to == 0 || size == 0 || (!IS_UCRT && size > RSIZE_MAX))
    return reject(options, 'the buffer is NULL or has no size');
  if (format == 0) {
    if (!IS_UCRT) terminate(options, to, 0);
    return reject(options, 'the format is NULL');
  }
  const capacity = most < size ? most + 1 : size;
  const length = run(options, Sink.Memory, to, capacity, format, locale, args);
  if (usize(length) < capacity) return length;
  if (length >= 0 && (most < size || most == TRUNCATE)) {
    terminate(options, to, capacity - 1);
    return options & Option.AnnexK ? length : -1;
  }
  terminate(options, to, 0);
  return length < 0 ? reportFailure(options, lastFailure) : reject(options, 'the buffer is too small', ERANGE);
}

/** As `sprintf_s`: all or nothing. */
export function printWhole(options: i32, to: Ptr, size: Size, format: Ptr, locale: Ptr, args: VaList): i32 {
  return printSecurely(options, to, size, TRUNCATE - 1, format, locale, args);
}

/** Annex K's: output is cut and counted, as by `snprintf`. */
export function printAnnexK(options: i32, to: Ptr, size: Size, format: Ptr, args: VaList): i32 {
  return printSecurely(options | Option.AnnexK, to, size, TRUNCATE, format, 0, args);
}

export function countOutput(options: i32, format: Ptr, locale: Ptr, args: VaList): i32 {
  return printCutting(options | Option.StandardTermination, 0, 0, format, locale, args);
}

/** Stores the address of a new string for the program to free, or NULL, and gives its length or -1. */
export function asprintf(result: Ptr, format: Ptr, args: VaList): i32 {
  const length = countOutput(NARROW, format, 0, args);
  const text = length < 0 ? 0 : malloc(length + 1);
  store<Ptr>(result, text);
  return text == 0 ? -1 : printCutting(NARROW, text, length + 1, format, 0, args);
}
