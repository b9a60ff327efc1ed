import { createContext, Script } from 'node:vm';
import { limitExceeded } from '../../host/ending.ts';
import type { WasmFunction } from '../../host/guest.ts';
import type { Value } from '../../host/imports.ts';
import type { Suspender } from '../../host/suspender.ts';

const LONGEST_TIMEOUT = 2 ** 32 - 1;
const script = new Script('call()');
const context = createContext({ call: undefined });

/** Interrupts the guest on its own thread, so that its buffered output and its files can still be saved. */
export function withTimeLimit(suspender: Suspender, milliseconds: number): Suspender {
  let deadline: number | undefined;
  function call(entry: WasmFunction, args: Value[]): Value | undefined {
    deadline ??= performance.now() + milliseconds;
    const timeout = Math.min(Math.max(Math.ceil(deadline - performance.now()), 1), LONGEST_TIMEOUT);
    context.call = (): unknown => suspender.call(entry, args);
    try {
      return script.runInContext(context, { timeout, displayErrors: false });
    } catch (error) {
      const isLate = (error as NodeJS.ErrnoException | undefined)?.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
      throw isLate ? limitExceeded('time', milliseconds) : error;
    } finally {
      context.call = undefined;
    }
  }
  return { ...suspender, call };
}
