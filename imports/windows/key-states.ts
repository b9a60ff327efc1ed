import type { Guest } from '../../runtime/host/guest.ts';
import type { Imports, Int, Waiting } from '../../runtime/host/imports.ts';
import { ConsoleStreams, flushStandardStreams } from '../console/console-file.ts';
import { Keyboard, SINGLE_KEYS } from '../console/keyboard.ts';
import { ALT, CONTROL, parseKey, SHIFT, type Key } from '../console/keys.ts';

/** A terminal reports no release. This outlasts the gap between the repeats of a key that is held. */
const HELD_MILLISECONDS = 60;
const IS_DOWN = -0x8000;
const WAS_PRESSED = 1;

/** The virtual keys of each modifier: either, and the left one. */
const MODIFIER_KEYS = [
  [SHIFT, 0x10, 0xa0],
  [CONTROL, 0x11, 0xa2],
  [ALT, 0x12, 0xa4],
];

function virtualKeysOf({ virtualKey, modifiers }: Key): number[] {
  return [virtualKey, ...MODIFIER_KEYS.flatMap(([bit, ...keys]) => (modifiers & bit ? keys : []))];
}

/** Which keys are down, as far as that can be told from what they type. */
class KeyStates {
  private readonly pressTimes = new Map<number, number>();
  private readonly unreported = new Set<number>();
  private readonly keyboard: Keyboard;

  constructor(private readonly guest: Guest) {
    this.keyboard = guest.use(Keyboard);
    if (!this.keyboard.input.isTerminal) return;
    this.keyboard.input.listener = (bytes) => this.notice(bytes);
    this.notice(this.keyboard.nextBytes(Infinity));
  }

  *query(virtualKey: Int): Waiting<Int> {
    const { keyboard, guest } = this;
    if (!keyboard.input.isTerminal) return yield* this.takeRedirected(virtualKey);
    keyboard.input.prepare(SINGLE_KEYS);
    flushStandardStreams(guest);
    if (!keyboard.input.fill(SINGLE_KEYS)) yield* guest.use(ConsoleStreams).pause(0);
    const age = guest.platform.elapsed() - (this.pressTimes.get(virtualKey) ?? -Infinity);
    return (age < HELD_MILLISECONDS ? IS_DOWN : 0) | (this.unreported.delete(virtualKey) ? WAS_PRESSED : 0);
  }

  /** Redirected input has no times. Its next key is down until the program has asked for that key. */
  private *takeRedirected(virtualKey: Int): Waiting<Int> {
    const key = yield* this.keyboard.peek(0);
    if (!key || !virtualKeysOf(key).includes(virtualKey)) return 0;
    if (key.virtualKey === virtualKey) this.keyboard.skip(key.length);
    return IS_DOWN | WAS_PRESSED;
  }

  private notice(bytes: Uint8Array): void {
    const now = this.guest.platform.elapsed();
    while (bytes.length > 0) {
      const key = parseKey(bytes);
      for (const virtualKey of virtualKeysOf(key).filter(Boolean)) {
        this.pressTimes.set(virtualKey, now);
        this.unreported.add(virtualKey);
      }
      bytes = bytes.subarray(key.length);
    }
  }
}

export default function keyStateImports(guest: Guest): Imports {
  return {
    *GetAsyncKeyState(virtualKey: Int) {
      return yield* guest.use(KeyStates).query(virtualKey);
    },
    *GetKeyState(virtualKey: Int) {
      return (yield* guest.use(KeyStates).query(virtualKey)) & IS_DOWN ? -128 : 0;
    },
  };
}
