import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Pointer } from '../../runtime/host/imports.ts';
import { BlockType, DebugHeap, Request, type Block } from '../heap/debug-heap.ts';
import { breakpoint, Reports, ReportType } from './reports.ts';

export const DebugFlag = { track: 1, delayFree: 2, checkAlways: 4, checkLibrary: 0x10, checkLeaks: 0x20 } as const;
const BYTES_SHOWN = 16;

/** A client block has a subtype in its upper half. */
export function kindOf({ type }: Block): number {
  return type & 0xffff;
}

/** The settings and reports of <crtdbg.h>, over the debug heap. */
export class Inspector {
  readonly heap: DebugHeap;
  flags: number = DebugFlag.track;
  allocationHook: Pointer = NULL;
  dumpClient: Pointer = NULL;
  breakAt = -1;
  fillThreshold = -1;
  private callsSinceCheck = 0;

  constructor(private readonly guest: Guest) {
    this.heap = guest.use(DebugHeap);
    this.heap.approve = (request, block): boolean => this.approve(request, block);
    guest.exitChecks.unshift(() => this.flags & DebugFlag.checkLeaks && this.dumpLeaks());
  }

  warn(message: string): void {
    this.guest.use(Reports).send(ReportType.warning, message);
  }

  checkMemory(): boolean {
    const damage = this.heap.findDamage();
    for (const problem of damage) this.warn(`HEAP CORRUPTION DETECTED: ${problem}\n`);
    return damage.length === 0;
  }

  /** Whether blocks of this kind count as leaks and as differences. */
  counts(kind: number): boolean {
    return (
      kind === BlockType.normal ||
      kind === BlockType.client ||
      (kind === BlockType.crt && !!(this.flags & DebugFlag.checkLibrary))
    );
  }

  dumpLeaks(): boolean {
    if (![...this.heap.live.values()].some((block) => this.counts(kindOf(block)))) return false;
    this.warn('Detected memory leaks!\n');
    this.dumpSince(0);
    return true;
  }

  dumpSince(request: number): void {
    this.warn('Dumping objects ->\n');
    const blocks = [...this.heap.live.values()].filter((block) => block.number > request && this.counts(kindOf(block)));
    for (const block of blocks.reverse()) this.dump(block);
    this.warn('Object dump complete.\n');
  }

  private dump(block: Block): void {
    const { guest } = this;
    const { address, size, file, line, number, type } = block;
    const hex = (value: number, digits: number): string => value.toString(16).toUpperCase().padStart(digits, '0');
    const kind = kindOf(block);
    const place = file === NULL ? '' : `${guest.narrow.read(file)}(${line}) : `;
    const name = kind === BlockType.normal ? 'normal' : kind === BlockType.client ? 'client' : 'crt';
    const subtype = kind === BlockType.normal ? '' : ` subtype ${(type >>> 16).toString(16)},`;
    this.warn(`${place}{${number}} ${name} block at 0x${hex(address, 8)},${subtype} ${size} bytes long.\n`);
    if (kind === BlockType.client && this.dumpClient) return void guest.functionAt(this.dumpClient)(address, size);
    const bytes = [...guest.memory.bytes(address, Math.min(size, BYTES_SHOWN))];
    const text = bytes.map((byte) => (byte >= 0x20 && byte < 0x7f ? String.fromCharCode(byte) : ' ')).join('');
    this.warn(` Data: <${text}> ${bytes.map((byte) => `${hex(byte, 2)} `).join('')}\n`);
  }

  private approve(request: number, block: Block): boolean {
    const period = this.flags & DebugFlag.checkAlways ? 1 : this.flags >>> 16;
    if (period > 0 && ++this.callsSinceCheck % period === 0 && !this.checkMemory()) {
      throw breakpoint('the debug heap is damaged');
    }
    if (request === Request.allocate) {
      if (block.number === this.breakAt) throw breakpoint(`breakpoint at allocation ${block.number}`);
      if (!(this.flags & DebugFlag.track)) block.type = BlockType.ignore;
    }
    const { address, size, type, number, file, line } = block;
    return (
      !this.allocationHook ||
      !!this.guest.functionAt(this.allocationHook)(request, address, size, type, number, file, line)
    );
  }
}
