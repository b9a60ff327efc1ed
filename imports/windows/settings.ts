import type { Guest } from '../../runtime/host/guest.ts';
import type { Imports, Int, Pointer } from '../../runtime/host/imports.ts';
import type { GuestText } from '../../runtime/host/text.ts';
import { ConsoleInput } from '../console/input.ts';
import { Screen } from '../console/screen.ts';
import { isCodePage } from '../encoding/code-pages.ts';
import { ERROR_HANDLE, ERROR_INVALID_HANDLE, ERROR_INVALID_PARAMETER, Handles, INPUT_HANDLE } from './handles.ts';
import { INVALID_HANDLE, OUTPUT_HANDLE, type Handle } from './handles.ts';

const STANDARD_HANDLES: Record<Int, Handle> = { [-10]: INPUT_HANDLE, [-11]: OUTPUT_HANDLE, [-12]: ERROR_HANDLE };
const [ENABLE_PROCESSED_INPUT, ENABLE_LINE_INPUT, ENABLE_ECHO_INPUT] = [1, 2, 4];

/** As a new console has them. */
class Settings {
  inputMode = 0x1f7;
  outputMode = 0x7;
  inputCodePage?: number;
}

/** Handles, modes, code pages and the title. */
export default function windowsSettingImports(guest: Guest): Imports {
  const screen = guest.use(Screen);
  const handles = guest.use(Handles);
  const settings = guest.use(Settings);

  function setInputMode(mode: Int): boolean {
    const lines = (mode & ENABLE_LINE_INPUT) !== 0;
    const echo = lines && (mode & ENABLE_ECHO_INPUT) !== 0;
    const input = guest.use(ConsoleInput);
    settings.inputMode = mode;
    input.mapsEnter = lines;
    input.setMode({ lines, echo, controlKeys: !lines && !(mode & ENABLE_PROCESSED_INPUT) });
    return true;
  }

  const setCodePage = (set: (codePage: number) => void) => (codePage: Int) => {
    if (!isCodePage(codePage)) return handles.fail(ERROR_INVALID_PARAMETER);
    screen.catchUp();
    set(codePage);
    return true;
  };

  const setTitle = (text: GuestText) => (title: Pointer) => {
    if (!title) return handles.fail(ERROR_INVALID_PARAMETER);
    screen.catchUp().setTitle(text.read(title));
    return true;
  };

  const getTitle = (text: GuestText) => (to: Pointer, capacity: Int) => {
    const units = text.encode(screen.title);
    if (capacity === 0) return 0;
    [...units.slice(0, (capacity >>> 0) - 1), 0].forEach((unit, index) => text.setUnit(to, index, unit));
    return units.length;
  };

  return {
    GetStdHandle: (which: Int) => STANDARD_HANDLES[which] ?? (handles.fail(ERROR_INVALID_HANDLE) || INVALID_HANDLE),
    CloseHandle: (handle: Handle) => handles.close(handle),
    GetLastError: () => handles.lastError,
    SetLastError: (error: Int) => void handles.fail(error),
    GetConsoleMode(handle: Handle, to: Pointer) {
      const isInput = handle === INPUT_HANDLE;
      const store = (): void => guest.memory.set32(to, isInput ? settings.inputMode : settings.outputMode);
      return handles.withBuffer(isInput ? OUTPUT_HANDLE : handle, store);
    },
    SetConsoleMode: (handle: Handle, mode: Int) =>
      handle === INPUT_HANDLE
        ? setInputMode(mode)
        : handles.withBuffer(handle, () => void (settings.outputMode = mode)),
    GetConsoleCP: () => settings.inputCodePage ?? screen.defaultCodePage,
    SetConsoleCP: setCodePage((codePage) => (settings.inputCodePage = codePage)),
    GetConsoleOutputCP: () => screen.codePage,
    SetConsoleOutputCP: setCodePage((codePage) => (screen.chosenCodePage = codePage)),
    SetConsoleTitleA: setTitle(guest.narrow),
    SetConsoleTitleW: setTitle(guest.wide),
    GetConsoleTitleA: getTitle(guest.narrow),
    GetConsoleTitleW: getTitle(guest.wide),
  };
}
