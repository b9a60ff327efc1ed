import type { Guest } from '../../runtime/host/guest.ts';
import type { Int, Pointer } from '../../runtime/host/imports.ts';
import type { ScreenBuffer } from '../console/screen-buffer.ts';
import { Screen } from '../console/screen.ts';

export type Handle = Pointer;
export const INVALID_HANDLE: Handle = -1;
/** The values that Windows has long used. Those of the program's own screen buffers follow. */
export const [INPUT_HANDLE, OUTPUT_HANDLE, ERROR_HANDLE] = [3, 7, 11];

export const ERROR_INVALID_HANDLE = 6;
export const ERROR_NOT_ENOUGH_MEMORY = 8;
export const ERROR_HANDLE_EOF = 38;
export const ERROR_INVALID_PARAMETER = 87;

const MOST_BUFFERS = 16;

/** What a `HANDLE` can be here, and `GetLastError`. */
export class Handles {
  lastError = 0;
  private readonly buffers = new Map<Handle, ScreenBuffer>();

  constructor(private readonly guest: Guest) {}

  /** Gives FALSE. */
  fail(error: Int): false {
    this.lastError = error;
    return false;
  }

  add(buffer: ScreenBuffer): Handle {
    if (this.buffers.size >= MOST_BUFFERS) return this.fail(ERROR_NOT_ENOUGH_MEMORY) || INVALID_HANDLE;
    const handle = Math.max(ERROR_HANDLE, ...this.buffers.keys()) + 4;
    this.buffers.set(handle, buffer);
    return handle;
  }

  close(handle: Handle): boolean {
    const isStandard = [INPUT_HANDLE, OUTPUT_HANDLE, ERROR_HANDLE].includes(handle);
    const screen = this.guest.use(Screen).catchUp();
    if (this.buffers.get(handle) === screen.shown) screen.show(screen.main);
    return isStandard || this.buffers.delete(handle) || this.fail(ERROR_INVALID_HANDLE);
  }

  isInput(handle: Handle): boolean {
    return handle === INPUT_HANDLE || this.fail(ERROR_INVALID_HANDLE);
  }

  /** Runs an action on the screen buffer behind a handle, and gives a `BOOL`. */
  withBuffer(handle: Handle, action: (buffer: ScreenBuffer) => boolean | void): boolean {
    const { main } = this.guest.use(Screen).catchUp();
    const buffer = handle === OUTPUT_HANDLE || handle === ERROR_HANDLE ? main : this.buffers.get(handle);
    if (!buffer) return this.fail(ERROR_INVALID_HANDLE);
    return action(buffer) !== false || this.fail(ERROR_INVALID_PARAMETER);
  }
}

/** Windows lets most counts go unreported. */
export function report({ memory }: Guest, countOut: Pointer, count: number): void {
  if (countOut) memory.set32(countOut, count);
}
