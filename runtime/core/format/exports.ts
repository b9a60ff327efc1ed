// The members that stand alone. The regular ones are in members/.
import { Ptr, Size, VaList } from '../types';
import { printAnnexK, printBounded } from './buffers';
import { COUNTED, NARROW, WIDE } from './state';

export { asprintf, asprintf as vasprintf } from './buffers';
export { _get_printf_count_output, _set_printf_count_output } from './engine';
export { _snprintf_s as vsnprintf_s } from './members/buffers/exports';
export { _cprintf as cprintf } from './members/streams/exports';
export { dprintf, dprintf as vdprintf } from './print';

export function snprintf_s(to: Ptr, size: Size, format: Ptr, args: VaList): i32 {
  return printAnnexK(NARROW, to, size, format, args);
}

export function snwprintf_s(to: Ptr, size: Size, format: Ptr, args: VaList): i32 {
  return printAnnexK(WIDE, to, size, format, args);
}
export { snwprintf_s as vsnwprintf_s };

/** `vsnprintf` for either character type, for the host. */
export function __core_format(isWide: bool, to: Ptr, size: Size, format: Ptr, args: VaList): i32 {
  return printBounded((isWide ? WIDE : NARROW) | COUNTED, to, size, format, 0, args);
}
