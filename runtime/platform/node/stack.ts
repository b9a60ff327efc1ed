import { DEFAULT_LIMITS, type Limits } from '../../host/options.ts';

/** Node takes this much of a Worker's stack for itself. */
const LEAST_STACK_MIB = 1;

/** The `stackSizeMb` of a Worker that runs programs. */
export function stackMebibytes({ stack = DEFAULT_LIMITS.stack }: Limits = {}): number {
  return Math.max(LEAST_STACK_MIB, Math.ceil(Math.min(stack, DEFAULT_LIMITS.memory / 2) / 2 ** 20));
}
