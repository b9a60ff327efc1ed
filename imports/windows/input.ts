import type { Guest } from '../../runtime/host/guest.ts';
import type { Imports, Int, Pointer, Waiting } from '../../runtime/host/imports.ts';
import type { GuestText } from '../../runtime/host/text.ts';
import { ConsoleStreams } from '../console/console-file.ts';
import { Keyboard, SINGLE_KEYS } from '../console/keyboard.ts';
import { ALT, CONTROL, parseKey, SHIFT, type Key } from '../console/keys.ts';
import { readTypedUnits } from '../console/typed-text.ts';
import { CR, LF } from '../lowio/translation.ts';
import { writeShorts } from '../console/shorts.ts';
import { ERROR_HANDLE_EOF, Handles, report, type Handle } from './handles.ts';

const KEY_EVENT = 1;
const RECORD_SIZE = 20;
/** How far ahead a program may look. */
const MOST_BYTES_SEEN = 256;

interface KeyEvent extends Key {
  isDown: boolean;
}

function controlKeyState({ modifiers, extended }: Key): number {
  const bits = [modifiers & ALT && 0x2, modifiers & CONTROL && 0x8, modifiers & SHIFT && 0x10, extended?.[0] && 0x100];
  return bits.reduce((state: number, bit) => state | (bit ?? 0), 0);
}

/** Typed text and key events. Each key is released as soon as it is pressed. */
export default function windowsInputImports(guest: Guest): Imports {
  const { memory, narrow, wide } = guest;
  const handles = guest.use(Handles);
  const keyboard = (): Keyboard => guest.use(Keyboard);
  /** The key whose press has been read, but not its release. */
  let pressed: Key | undefined;
  let owesLineFeed = false;

  function store(to: Pointer, event: KeyEvent): void {
    const { isDown, virtualKey, scanCode, character } = event;
    writeShorts(guest, to, [KEY_EVENT, 0, Number(isDown), 0, 1, virtualKey, scanCode, character]);
    memory.set32(to + 16, controlKeyState(event));
  }

  function* waitingEvents(): Waiting<KeyEvent[]> {
    const events: KeyEvent[] = pressed ? [{ ...pressed, isDown: false }] : [];
    if (!(yield* keyboard().peek(0))) return events;
    for (let bytes = keyboard().nextBytes(MOST_BYTES_SEEN); bytes.length > 0;) {
      const key = parseKey(bytes);
      events.push({ ...key, isDown: true }, { ...key, isDown: false });
      bytes = bytes.subarray(key.length);
    }
    return events;
  }

  function* takeEvent(text: GuestText, waits: boolean): Waiting<KeyEvent | undefined> {
    const released = pressed;
    pressed = undefined;
    if (released) return { ...released, isDown: false };
    pressed = waits || (yield* keyboard().peek(0)) ? yield* keyboard().take() : undefined;
    if (!pressed) return undefined;
    if (text === wide) pressed.character = (yield* keyboard().finishCharacter(pressed.character)).charCodeAt(0);
    return { ...pressed, isDown: true };
  }

  const readEvents = (text: GuestText) =>
    function* (handle: Handle, to: Pointer, most: Int, countOut: Pointer) {
      if (!handles.isInput(handle)) return false;
      let count = 0;
      for (let event; count < most >>> 0 && (event = yield* takeEvent(text, count === 0));) {
        store(to + RECORD_SIZE * count++, event);
      }
      report(guest, countOut, count);
      return count > 0 || most === 0 || handles.fail(ERROR_HANDLE_EOF);
    };

  function* peekEvents(handle: Handle, to: Pointer, most: Int, countOut: Pointer): Waiting<boolean> {
    if (!handles.isInput(handle)) return false;
    const events = (yield* waitingEvents()).slice(0, most >>> 0);
    events.forEach((event, index) => store(to + RECORD_SIZE * index, event));
    report(guest, countOut, events.length);
    return true;
  }

  /** Enter is CR, and in line mode an LF follows it. */
  const readText = (text: GuestText) =>
    function* (handle: Handle, to: Pointer, most: Int, countOut: Pointer, _spare: Pointer) {
      if (!handles.isInput(handle)) return false;
      const { mode } = guest.use(ConsoleStreams);
      let count = owesLineFeed ? 0 : yield* readTypedUnits(guest, text, to, most >>> 0, mode);
      if (count > 0 && text.unitAt(to, count - 1) === LF) {
        text.setUnit(to, count - 1, CR);
        owesLineFeed = mode.lines;
      }
      if (owesLineFeed && count < most >>> 0) {
        text.setUnit(to, count++, LF);
        owesLineFeed = false;
      }
      report(guest, countOut, count);
      return true;
    };

  return {
    ReadConsoleA: readText(narrow),
    ReadConsoleW: readText(wide),
    ReadFile: readText(narrow),
    ReadConsoleInputA: readEvents(narrow),
    ReadConsoleInputW: readEvents(wide),
    PeekConsoleInputA: peekEvents,
    PeekConsoleInputW: peekEvents,
    *GetNumberOfConsoleInputEvents(handle: Handle, countOut: Pointer) {
      if (!handles.isInput(handle)) return false;
      memory.set32(countOut, (yield* waitingEvents()).length);
      return true;
    },
    FlushConsoleInputBuffer(handle: Handle) {
      if (!handles.isInput(handle)) return false;
      pressed = undefined;
      keyboard().input.discardTyped(SINGLE_KEYS);
      return true;
    },
  };
}
