import type { Guest } from '../../runtime/host/guest.ts';
import type { Imports, Int } from '../../runtime/host/imports.ts';
import { errorMessage } from '../errno/messages.ts';

export default function errorTextImports(guest: Guest): Imports {
  return { strerror: (number: Int) => guest.narrow.constant(errorMessage(guest, number)) };
}
