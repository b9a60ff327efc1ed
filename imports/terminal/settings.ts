import type { Guest } from '../../runtime/host/guest.ts';
import { ConsoleInput } from '../console/input.ts';

/** Offsets in a `struct termios`. */
export const FIELDS = { input: 0, output: 4, control: 8, local: 12, keys: 17, inputSpeed: 52, outputSpeed: 56 };
export const SIZE = 60;
export const B38400 = 15;
export const [ISIG, ICANON, ECHO] = [0x1, 0x2, 0x8];
export const ICRNL = 0x100;
const [VTIME, VMIN] = [5, 6];

export function changeFlags(termios: Uint8Array, field: number, cleared: number, added = 0): void {
  const view = new DataView(termios.buffer, termios.byteOffset);
  view.setInt32(field, (view.getInt32(field, true) & ~cleared) | added, true);
}

/** `cfmakeraw`: no translation, echo, editing or signals, and eight bits without parity. */
export function makeRaw(termios: Uint8Array): void {
  changeFlags(termios, FIELDS.input, 0x5eb);
  changeFlags(termios, FIELDS.output, 0x1);
  changeFlags(termios, FIELDS.control, 0x130, 0x30);
  changeFlags(termios, FIELDS.local, 0x804b);
  termios.set([0, 1], FIELDS.keys + VTIME);
}

/** The terminal's `struct termios`. */
export class TerminalSettings {
  readonly bytes = new Uint8Array(SIZE);

  constructor(private readonly guest: Guest) {
    this.reset();
  }

  /** As a new pseudo-terminal of Linux has them. */
  reset(): void {
    const flags = { input: 0x500, output: 0x5, control: 0xbf, local: 0x8a3b, inputSpeed: B38400, outputSpeed: B38400 };
    for (const [name, value] of Object.entries(flags)) changeFlags(this.bytes, FIELDS[name as 'input'], ~0, value);
    this.bytes.set([3, 28, 127, 21, 4, 0, 1, 0, 17, 19, 26, 0, 18, 15, 23, 22], FIELDS.keys);
  }

  setTiming(name: 'time' | 'min', value: number): void {
    this.bytes[FIELDS.keys + (name === 'time' ? VTIME : VMIN)] = value;
  }

  /** Makes the console follow those settings that it has. */
  apply(): void {
    const { bytes } = this;
    const has = (field: number, flag: number): boolean => (new DataView(bytes.buffer).getInt32(field, true) & flag) > 0;
    const input = this.guest.use(ConsoleInput);
    const lines = has(FIELDS.local, ICANON);
    input.mapsEnter = has(FIELDS.input, ICRNL);
    input.patience = bytes[FIELDS.keys + VMIN] > 0 ? Infinity : 100 * bytes[FIELDS.keys + VTIME];
    input.setMode({ lines, echo: has(FIELDS.local, ECHO), controlKeys: !lines && !has(FIELDS.local, ISIG) });
  }
}
