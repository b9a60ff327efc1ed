import type { Guest } from '../../runtime/host/guest.ts';
import type { Imports, Int, Pointer } from '../../runtime/host/imports.ts';
import type { GuestText } from '../../runtime/host/text.ts';
import { ScreenBuffer } from '../console/screen-buffer.ts';
import { Screen } from '../console/screen.ts';
import { readShorts, writeShorts } from '../console/shorts.ts';
import { Handles, report, type Handle } from './handles.ts';

/** The cursor, colours and size of a Windows console. Its buffer is as large as its window. */
export default function windowsScreenImports(guest: Guest): Imports {
  const { memory } = guest;
  const screen = guest.use(Screen).followOutput();
  const handles = guest.use(Handles);

  const write = (text: GuestText) => (handle: Handle, from: Pointer, count: Int, countOut: Pointer, _spare: Pointer) =>
    handles.withBuffer(handle, (buffer) => {
      const bytes = memory.bytes(from, count * text.unit);
      screen.write(text.unit === 1 ? bytes : text.decode(bytes), buffer);
      report(guest, countOut, count);
    });

  return {
    SetConsoleCursorPosition: (handle: Handle, position: Pointer) =>
      handles.withBuffer(handle, (buffer) => {
        const [x, y] = readShorts(guest, position, 2);
        if (x >= buffer.size.columns || y >= buffer.size.rows) screen.measure(buffer);
        return x >= 0 && y >= 0 && screen.moveTo(x, y, buffer);
      }),
    SetConsoleTextAttribute: (handle: Handle, attribute: Int) =>
      handles.withBuffer(handle, (buffer) => screen.setAttribute(attribute & 0xc0ff, buffer)),
    GetConsoleCursorInfo: (handle: Handle, to: Pointer) =>
      handles.withBuffer(handle, ({ cursorSize, isCursorVisible }) => {
        memory.set32(to, cursorSize);
        memory.set32(to + 4, Number(isCursorVisible));
      }),
    SetConsoleCursorInfo: (handle: Handle, from: Pointer) =>
      handles.withBuffer(handle, (buffer) => {
        const size = memory.i32(from);
        if (size < 1 || size > 100) return false;
        buffer.cursorSize = size;
        return screen.showCursor(memory.i32(from + 4) !== 0, buffer);
      }),
    GetConsoleScreenBufferInfo: (handle: Handle, to: Pointer) =>
      handles.withBuffer(handle, (buffer) => {
        screen.measure(buffer);
        const { size, cursor, attribute, whole } = buffer;
        const extent = [size.columns, size.rows];
        writeShorts(guest, to, [...extent, ...cursor, attribute, 0, 0, whole.right, whole.bottom, ...extent]);
      }),
    SetConsoleScreenBufferSize: (handle: Handle, size: Pointer) =>
      handles.withBuffer(handle, (buffer) => {
        const [columns, rows] = readShorts(guest, size, 2);
        if (columns < 1 || rows < 1) return false;
        // Rows beyond the window are for scrolling back, which a terminal sees to itself.
        return screen.resize({ columns, rows: screen.isTerminal ? buffer.size.rows : rows }, buffer);
      }),
    SetConsoleWindowInfo: (handle: Handle, isAbsolute: Int, edges: Pointer) =>
      handles.withBuffer(handle, (buffer) => {
        const [left, top, right, bottom] = readShorts(guest, edges, 4);
        const base = isAbsolute ? { columns: 1, rows: 1 } : buffer.size;
        const size = { columns: base.columns + right - left, rows: base.rows + bottom - top };
        if (size.columns < 1 || size.rows < 1) return false;
        return screen.isTerminal ? screen.resize(size, buffer) : true;
      }),
    GetLargestConsoleWindowSize(result: Pointer, handle: Handle) {
      writeShorts(guest, result, [0, 0]);
      handles.withBuffer(handle, ({ size }) => writeShorts(guest, result, [size.columns, size.rows]));
    },
    CreateConsoleScreenBuffer: (_access: Int, _sharing: Int, _security: Pointer, _kind: Int, _spare: Pointer) =>
      handles.add(new ScreenBuffer(screen.shown.size)),
    SetConsoleActiveScreenBuffer: (handle: Handle) => handles.withBuffer(handle, (buffer) => screen.show(buffer)),
    WriteConsoleA: write(guest.narrow),
    WriteConsoleW: write(guest.wide),
    WriteFile: write(guest.narrow),
  };
}
