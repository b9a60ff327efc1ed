// Where Annex K and Microsoft differ, a program gets these by defining __STDC_WANT_LIB_EXT1__.
import { EILSEQ, getErrno } from '../errno/errno';
import { Ptr, Size, VaList } from '../types';
import { printWhole } from './buffers';
import { NARROW } from './state';

export { snprintf_s as __annex_k_vsnprintf_s } from './exports';

/** Only an encoding error gives a negative result. */
export function __annex_k_sprintf_s(to: Ptr, size: Size, format: Ptr, args: VaList): i32 {
  const length = printWhole(NARROW, to, size, format, 0, args);
  return length < 0 && getErrno() != EILSEQ ? 0 : length;
}
export { __annex_k_sprintf_s as __annex_k_vsprintf_s };
