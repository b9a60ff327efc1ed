/** The project on the screen, the user's last own one that something else replaced, and the theme. */
type Slot = 'work' | 'earlier' | 'theme';

// A browser may refuse storage altogether, and the playground then works without it.

export function recall(slot: Slot): string | undefined {
  try {
    return localStorage.getItem(`wasmcrt.${slot}`) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Tells whether it was kept. */
export function remember(slot: Slot, text: string): boolean {
  try {
    localStorage.setItem(`wasmcrt.${slot}`, text);
    return true;
  } catch {
    return false;
  }
}
