import { invalidParameter, trap } from '../errno/errno';
import { IS_UCRT } from '../profile';
import { Ptr } from '../types';

/** Address 0 can be read and written here, so a NULL that would crash a native program has to be looked for. */
/** @inline */
export function isGiven(pointer: Ptr): bool {
  return pointer != 0 || rejectNull();
}

function rejectNull(): bool {
  const reason = 'a stream function was given NULL for its text or buffer';
  if (IS_UCRT) invalidParameter(reason);
  else trap(reason);
  return false;
}
