import type { Guest } from '../../runtime/host/guest.ts';
import type { Imports, Int, Pointer } from '../../runtime/host/imports.ts';
import type { GuestText } from '../../runtime/host/text.ts';
import { cellsOf, type Cell, type ScreenBuffer } from '../console/screen-buffer.ts';
import { Screen } from '../console/screen.ts';
import { codePageCodec } from '../encoding/code-pages.ts';
import { readShorts, writeShorts } from '../console/shorts.ts';
import { Handles, report, type Handle } from './handles.ts';

/** Looks at a cell, the how-manieth of the call, and gives what to change in it. */
type Visit = (cell: Cell, index: number) => Partial<Cell> | void;

const CHAR_INFO_SIZE = 4;

/** The functions that read and write a Windows console's cells without moving its cursor. */
export default function cellImports(guest: Guest): Imports {
  const { memory, narrow, wide } = guest;
  const screen = guest.use(Screen).followOutput();
  const handles = guest.use(Handles);

  const characterOf = (text: GuestText, unit: Int): string =>
    text === narrow ? screen.decode(Uint8Array.of(unit)) : String.fromCharCode(unit);
  const unitOf = (text: GuestText, { character }: Cell): Int =>
    text === narrow
      ? codePageCodec(guest, screen.codePage).encode(character || ' ')[0]
      : (character || ' ').charCodeAt(0);

  function apply(buffer: ScreenBuffer, x: number, y: number, index: number, visit: Visit): boolean {
    const cell = buffer.get(x, y);
    const change = visit(cell, index);
    if (change) buffer.set(x, y, { ...cell, ...change });
    return Boolean(change);
  }

  /** Visits cells from a place on, line after line, as far as the buffer goes. */
  function run(handle: Handle, start: Pointer, count: Int, countOut: Pointer, visit: Visit): boolean {
    return handles.withBuffer(handle, (buffer) => {
      const { columns, rows } = buffer.size;
      const [x, y] = readShorts(guest, start, 2);
      const isInside = x >= 0 && y >= 0 && x < columns && y < rows;
      const done = isInside ? Math.min(count >>> 0, (rows - y) * columns - x) : 0;
      let isChanged = false;
      for (let at = x; at < x + done; at++) {
        isChanged = apply(buffer, at % columns, y + Math.floor(at / columns), at - x, visit);
      }
      const bottom = y + Math.floor((x + done - 1) / columns);
      const span = bottom === y ? { left: x, right: x + done - 1 } : buffer.whole;
      if (isChanged) screen.paint({ ...span, top: y, bottom }, buffer);
      report(guest, countOut, done);
    });
  }

  const runOf =
    (visitorFor: (argument: Int) => Visit) =>
    (handle: Handle, argument: Int, count: Int, start: Pointer, countOut: Pointer) =>
      run(handle, start, count, countOut, visitorFor(argument));

  const fillCharacter = (text: GuestText) =>
    runOf((unit) => {
      const character = characterOf(text, unit);
      return () => ({ character });
    });
  const readCharacters = (text: GuestText) => runOf((to) => (cell, at) => text.setUnit(to, at, unitOf(text, cell)));

  const writeCharacters =
    (text: GuestText) => (handle: Handle, from: Pointer, count: Int, start: Pointer, countOut: Pointer) => {
      const MOST_UNITS = 1 << 20;
      const bytes = memory.bytes(from, Math.min(count >>> 0, MOST_UNITS) * text.unit);
      const characters = [...(text === narrow ? screen.decode(bytes) : wide.decode(bytes))];
      const cells = characters.flatMap((character) => [character, ''].slice(0, cellsOf(character)));
      return run(handle, start, cells.length, countOut, (_, at) => ({ character: cells[at] }));
    };

  /** Visits the cells of a rectangle that have a twin in the program's array of `CHAR_INFO`. */
  const block =
    (visitAt: (cell: Cell, info: Pointer) => Partial<Cell> | void) =>
    (handle: Handle, array: Pointer, size: Pointer, corner: Pointer, edges: Pointer) =>
      handles.withBuffer(handle, (buffer) => {
        const [[width, height], [cornerX, cornerY]] = [size, corner].map((at) => readShorts(guest, at, 2));
        const [left, top, right, bottom] = readShorts(guest, edges, 4);
        const area = {
          left: Math.max(0, left, left - cornerX),
          top: Math.max(0, top, top - cornerY),
          right: Math.min(right, buffer.whole.right, left + width - cornerX - 1),
          bottom: Math.min(bottom, buffer.whole.bottom, top + height - cornerY - 1),
        };
        const visit: Visit = (cell, index) => visitAt(cell, array + CHAR_INFO_SIZE * index);
        let isChanged = false;
        for (let y = area.top; y <= area.bottom; y++) {
          for (let x = area.left; x <= area.right; x++) {
            isChanged = apply(buffer, x, y, (y - top + cornerY) * width + x - left + cornerX, visit);
          }
        }
        if (isChanged) screen.paint(area, buffer);
        writeShorts(guest, edges, [area.left, area.top, area.right, area.bottom]);
      });

  const writeBlock = (text: GuestText) =>
    block((_, info) => ({ character: characterOf(text, memory.u16(info)), attribute: memory.u16(info + 2) }));
  const readBlock = (text: GuestText) =>
    block((cell, info) => writeShorts(guest, info, [unitOf(text, cell), cell.attribute]));

  return {
    FillConsoleOutputAttribute: runOf((attribute) => () => ({ attribute })),
    FillConsoleOutputCharacterA: fillCharacter(narrow),
    FillConsoleOutputCharacterW: fillCharacter(wide),
    WriteConsoleOutputAttribute: runOf((from) => (_, at) => ({ attribute: memory.u16(from + 2 * at) })),
    WriteConsoleOutputCharacterA: writeCharacters(narrow),
    WriteConsoleOutputCharacterW: writeCharacters(wide),
    ReadConsoleOutputAttribute: runOf((to) => (cell, at) => memory.set16(to + 2 * at, cell.attribute)),
    ReadConsoleOutputCharacterA: readCharacters(narrow),
    ReadConsoleOutputCharacterW: readCharacters(wide),
    WriteConsoleOutputA: writeBlock(narrow),
    WriteConsoleOutputW: writeBlock(wide),
    ReadConsoleOutputA: readBlock(narrow),
    ReadConsoleOutputW: readBlock(wide),
  };
}
