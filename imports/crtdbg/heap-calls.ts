import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Int, type Pointer, type Size } from '../../runtime/host/imports.ts';
import { withErrno } from '../errno/errno.ts';
import { invalidParameter } from '../errno/invalid-parameter.ts';
import { BlockType, PLAIN_ORIGIN, type Block } from '../heap/debug-heap.ts';
import { DebugFlag, Inspector, kindOf } from './inspector.ts';

const QUERY = -1;
const KINDS = ['Free', 'Normal', 'CRT', 'Ignore', 'Client'];
/** The words of a `_CrtMemState`. The first, a pointer on Windows, holds the number of the latest request. */
const State = { request: 0, counts: 1, sizes: 6, peak: 11, total: 12, length: 13 };

export default function debugHeapImports(guest: Guest): Imports {
  const { memory } = guest;
  const inspector = (): Inspector => guest.use(Inspector);
  const blockAt = (address: Pointer): Block | undefined => inspector().heap.live.get(address);

  const setter = (name: 'allocationHook' | 'dumpClient' | 'breakAt' | 'fillThreshold') => (value: Int) => {
    const old = inspector()[name];
    inspector()[name] = value;
    return old;
  };

  function stateAt(state: Pointer): Pointer {
    if (state === NULL) throw invalidParameter(guest, 'the state is NULL');
    return state;
  }
  const readState = (state: Pointer): number[] =>
    Array.from({ length: State.length }, (_, index) => memory.i32(stateAt(state) + 4 * index));
  const writeState = (state: Pointer, words: number[]): void =>
    words.forEach((word, index) => memory.set32(stateAt(state) + 4 * index, word));

  function currentState(): number[] {
    const { heap, flags } = inspector();
    const words = new Array<number>(State.length).fill(0);
    const count = (kind: number, { size }: Block): void => {
      if (kind >= KINDS.length) return;
      words[State.counts + kind]++;
      words[State.sizes + kind] += size;
    };
    for (const block of heap.live.values()) count(kindOf(block), block);
    if (flags & DebugFlag.delayFree) for (const block of heap.freed.values()) count(BlockType.free, block);
    [words[State.request], words[State.peak], words[State.total]] = [
      heap.totals.requests,
      heap.totals.peakBytes,
      heap.totals.bytes,
    ];
    return words;
  }

  return {
    __wasmcrt_start_debug_heap: () => void inspector(),
    /** The header's `_dbg` functions call this around the plain function. */
    __wasmcrt_set_block_origin(type: Int, file: Pointer, line: Int): void {
      inspector().heap.origin = type === BlockType.free ? PLAIN_ORIGIN : { type, file, line };
    },

    _CrtSetDbgFlag(flags: Int): Int {
      const old = inspector().flags;
      const known = Object.values(DebugFlag).reduce<number>((all, flag) => all | flag, ~0xffff);
      return withErrno(guest, old, () => {
        if (flags !== QUERY && flags & ~known) throw invalidParameter(guest, 'a debug flag is unknown');
        if (flags !== QUERY) inspector().flags = flags;
        return old;
      });
    },
    _CrtSetAllocHook: setter('allocationHook'),
    _CrtGetAllocHook: () => inspector().allocationHook,
    _CrtSetDumpClient: setter('dumpClient'),
    _CrtGetDumpClient: () => inspector().dumpClient,
    _CrtSetBreakAlloc: setter('breakAt'),
    _CrtSetDebugFillThreshold: setter('fillThreshold'),

    _CrtCheckMemory: () => inspector().checkMemory(),
    _CrtDumpMemoryLeaks: () => inspector().dumpLeaks(),
    _CrtIsValidPointer: (pointer: Pointer, _size: Size, _access: Int) => pointer !== NULL,
    _CrtIsValidHeapPointer: (pointer: Pointer) => blockAt(pointer) !== undefined,
    _CrtReportBlockType: (pointer: Pointer) => blockAt(pointer)?.type ?? -1,
    _CrtIsMemoryBlock(pointer: Pointer, size: Size, number: Pointer, file: Pointer, line: Pointer): boolean {
      const block = blockAt(pointer)?.size === size >>> 0 ? blockAt(pointer) : undefined;
      if (number !== NULL) memory.set32(number, block?.number ?? 0);
      if (file !== NULL) memory.set32(file, block?.file ?? NULL);
      if (line !== NULL) memory.set32(line, block?.line ?? 0);
      return block !== undefined;
    },
    _CrtDoForAllClientObjects: (visit: Pointer, context: Pointer) =>
      withErrno(guest, undefined, () => {
        if (visit === NULL) throw invalidParameter(guest, 'the function is NULL');
        const clients = [...inspector().heap.live.values()].filter((block) => kindOf(block) === BlockType.client);
        for (const { address } of clients.reverse()) guest.functionAt(visit)(address, context);
      }),

    _CrtMemCheckpoint: (state: Pointer) => withErrno(guest, undefined, () => writeState(state, currentState())),
    _CrtMemDifference: (difference: Pointer, before: Pointer, after: Pointer) =>
      withErrno(guest, false, () => {
        const old = readState(before);
        const words = readState(after).map((word, index) => (index === State.request ? 0 : word - old[index]));
        writeState(difference, words);
        return KINDS.some(
          (_, kind) => inspector().counts(kind) && (words[State.counts + kind] || words[State.sizes + kind]),
        );
      }),
    _CrtMemDumpAllObjectsSince: (state: Pointer) => inspector().dumpSince(state === NULL ? 0 : memory.i32(state)),
    _CrtMemDumpStatistics: (state: Pointer) =>
      withErrno(guest, undefined, () => {
        const words = readState(state);
        const lines = KINDS.map(
          (name, kind) => `${words[State.sizes + kind]} bytes in ${words[State.counts + kind]} ${name} Blocks.`,
        );
        lines.push(
          `Largest number used: ${words[State.peak]} bytes.`,
          `Total allocations: ${words[State.total]} bytes.`,
        );
        for (const line of lines) inspector().warn(`${line}\n`);
      }),
  };
}
