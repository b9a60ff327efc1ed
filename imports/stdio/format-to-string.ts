import { trap } from '../../runtime/host/ending.ts';
import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Pointer } from '../../runtime/host/imports.ts';
import type { GuestText } from '../../runtime/host/text.ts';

/** More than any message needs: a longer result would only use up the host's memory. */
const LONGEST_RESULT = 1 << 24;

/** What `vsnprintf` or `vswprintf` makes of a format and a `va_list`. Empty, with errno set, where they fail. */
export function formatToString(guest: Guest, text: GuestText, format: Pointer, args: Pointer): string {
  const isWide = Number(text.unit > 1);
  const length = guest.core.__core_format(isWide, NULL, 0, format, args);
  if (length <= 0) return '';
  if (length > LONGEST_RESULT) throw trap(`a formatted message is longer than ${LONGEST_RESULT} characters`);
  const buffer = guest.allocate((length + 1) * text.unit);
  try {
    guest.core.__core_format(isWide, buffer, length + 1, format, args);
    return text.decode(guest.memory.bytes(buffer, length * text.unit));
  } finally {
    guest.release(buffer);
  }
}
