import { trap } from '../../runtime/host/ending.ts';
import type { Guest } from '../../runtime/host/guest.ts';
import { writeStandardError } from '../console/standard-error.ts';
import { DebugHeap } from './debug-heap.ts';

const MOST_PLACES_SHOWN = 10;

/** What `--check` adds to the heap: damage ends the run, and leaks are listed at exit. */
export function startChecking(guest: Guest): void {
  const heap = guest.use(DebugHeap);
  guest.exitChecks.push(() => {
    const [damage] = heap.findDamage();
    if (damage) throw trap(damage);
    if (heap.live.size > 0) writeStandardError(guest, describeLeaks(heap));
  });
}

function describeLeaks(heap: DebugHeap): string {
  const leaks = new Map<string, { bytes: number; blocks: number }>();
  const places = new Map<string | undefined, string>();
  for (const block of heap.live.values()) {
    const stack = block.trace?.stack;
    if (!places.has(stack)) places.set(stack, heap.placeOf(block) ?? 'other places');
    const { bytes, blocks } = leaks.get(places.get(stack)!) ?? { bytes: 0, blocks: 0 };
    leaks.set(places.get(stack)!, { bytes: bytes + block.size, blocks: blocks + 1 });
  }
  const amount = (bytes: number, blocks: number): string =>
    `${bytes} bytes in ${blocks} block${blocks === 1 ? '' : 's'}`;
  const lines = [...leaks]
    .sort(([, a], [, b]) => b.bytes - a.bytes)
    .slice(0, MOST_PLACES_SHOWN)
    .map(([place, { bytes, blocks }]) => `    ${amount(bytes, blocks)} allocated at ${place}\n`);
  return `wasmcrt: memory leak: ${amount(heap.totals.liveBytes, heap.live.size)} never freed\n${lines.join('')}`;
}
