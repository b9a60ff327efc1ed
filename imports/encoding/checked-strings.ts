import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Int, type Pointer, type Size } from '../../runtime/host/imports.ts';
import { errnoNumber, ErrnoError, withErrno, getErrno } from '../errno/errno.ts';
import { constraintViolation } from '../errno/invalid-parameter.ts';
import { withLocaleForms, type Member } from '../locale/families.ts';
import { INVALID } from './converter.ts';
import { toMultibyte, toWide, type Direction, type Progress } from './string-converter.ts';

const TRUNCATE = -1;

interface Request {
  to: Pointer;
  size: Size;
  from: Pointer;
  count: Size;
  state: Pointer;
  locale: Pointer;
}

/** The `_s` conversions of one direction. Microsoft's count the terminator in the length, and Annex K's do not. */
class CheckedConversion {
  constructor(
    private readonly guest: Guest,
    private readonly direction: Direction,
    private readonly isAnnexK: boolean,
  ) {}

  readonly whole: Member<Pointer> = (locale, result, to, size, from, count) =>
    this.report(result, this.isAnnexK ? INVALID : 0, () =>
      this.convert({ to, size, from, count, state: NULL, locale }),
    );

  readonly restartable = (
    result: Pointer,
    to: Pointer,
    size: Size,
    source: Pointer,
    count: Size,
    given: Pointer,
  ): Int =>
    this.report(result, INVALID, () => {
      const { memory } = this.guest;
      const state = to === NULL ? NULL : given;
      const from = source === NULL ? NULL : memory.i32(source);
      const progress = this.convert({ to, size, from, count, state, locale: NULL });
      if (to !== NULL) memory.set32(source, progress.next);
      return progress;
    });

  private report(result: Pointer, onFailure: Int, action: () => Progress & { isCut: boolean }): Int {
    const { guest } = this;
    const progress = withErrno(guest, undefined, action);
    const terminator = this.isAnnexK ? 0 : 1;
    if (result !== NULL) guest.memory.set32(result, progress ? progress.length + terminator : onFailure);
    if (!progress) return getErrno(guest);
    return progress.isCut ? errnoNumber(guest, 'STRUNCATE') : 0;
  }

  private convert({ to, size, from, count, state, locale }: Request): Progress & { isCut: boolean } {
    const { guest, direction } = this;
    if ((to === NULL) !== (size === 0) || size < 0)
      throw constraintViolation(guest, 'the buffer or its size is invalid');
    const terminate = (length: number): void => {
      if (to !== NULL) direction.result.setUnit(to, length, 0);
    };
    terminate(0);
    if (from === NULL) throw constraintViolation(guest, 'the string to convert is NULL');

    const job = { to, from, available: Infinity, state, locale };
    const wanted = to === NULL ? Infinity : count >>> 0;
    const progress = direction.convert({ ...job, capacity: to === NULL ? Infinity : Math.min(wanted, size - 1) });
    // Measuring what is left tells whether the count stopped it, or the buffer.
    const rest = { ...job, to: NULL, from: progress.next, capacity: Math.min(wanted - progress.length, 4) };
    const beyond = progress.next === NULL || progress.failed ? progress : direction.convert(rest);
    const isCut = beyond !== progress && beyond.length > 0;
    if (progress.failed || (beyond.failed && !isCut)) {
      terminate(0);
      throw new ErrnoError('EILSEQ');
    }
    if (isCut && (count !== TRUNCATE || this.isAnnexK)) {
      terminate(0);
      throw constraintViolation(guest, 'the buffer is too small', 'ERANGE');
    }
    terminate(progress.length);
    return { length: progress.length, next: isCut ? progress.next : beyond.next, isCut };
  }
}

export default function checkedStringImports(guest: Guest): Imports {
  const [widen, narrow] = [toWide(guest), toMultibyte(guest)].map((way) => new CheckedConversion(guest, way, false));
  const imports: Imports = {
    ...withLocaleForms((locale) => locale, { mbstowcs_s: widen.whole, wcstombs_s: narrow.whole }),
    mbsrtowcs_s: widen.restartable,
    wcsrtombs_s: narrow.restartable,
  };
  if (guest.isUcrt) return imports;
  const [widenK, narrowK] = [toWide(guest), toMultibyte(guest)].map((way) => new CheckedConversion(guest, way, true));
  return {
    ...imports,
    ...withLocaleForms(
      (locale) => locale,
      { __annex_k_mbstowcs_s: widenK.whole, __annex_k_wcstombs_s: narrowK.whole },
      () => [],
    ),
    __annex_k_mbsrtowcs_s: widenK.restartable,
    __annex_k_wcsrtombs_s: narrowK.restartable,
  };
}
