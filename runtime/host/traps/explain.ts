import { Ending, EXIT_CODES } from '../ending.ts';
import type { Program } from '../load.ts';
import { CallStacks, describeFrame, type Frame } from './call-stack.ts';
import { causeOf, describeNullWrite } from './causes.ts';

/** The lowest part of the stack. A pointer there, or wrapped below 0, has run out of room. */
const STACK_MARGIN = 4096;

/**
 * Turns what came out of the guest into an ending that names the cause and the C function.
 * Any other error belongs to the embedder or to us, and passes through.
 */
export function explain(error: unknown, program: Program, instance: WebAssembly.Instance, nullWrite?: number): Ending {
  if (error instanceof Ending && error.failure?.kind !== 'trap' && !isInvalidParameter(error)) return error;
  if (!(error instanceof Error)) return explainException(error);
  const frames = new CallStacks(program.outline).framesOf(error);
  const located = (cause: string, advice = ''): string => `${cause}${placeOf(frames)}${advice}${listFrames(frames)}`;
  if (error instanceof Ending) {
    return new Ending(error.exitCode, 'none', { ...error.failure!, message: located(error.message) });
  }

  const overflow = (advice: string): Ending =>
    new Ending(EXIT_CODES.badAccess, 'none', {
      kind: 'limit',
      limit: 'stack',
      message: located('stack overflow', advice),
    });
  if (/call stack size|too much recursion/i.test(error.message))
    return overflow(': the recursion is endless or too deep');
  if (!(error instanceof WebAssembly.RuntimeError)) throw error;

  const pointer = (instance.exports.__stack_pointer as WebAssembly.Global | undefined)?.value ?? Infinity;
  const { cause, exitCode } = causeOf(error.message);
  if (pointer < STACK_MARGIN || (cause.startsWith('bad pointer') && hasOversizedFrame(program, frames[0], pointer))) {
    return overflow(': the recursion is endless, or the local variables need a larger --stack-size');
  }
  const earlier = nullWrite === undefined ? '' : `, after a ${describeNullWrite(nullWrite)}`;
  return new Ending(exitCode, 'none', { kind: 'trap', message: located(cause, earlier) });
}

function isInvalidParameter({ message }: Ending): boolean {
  return message.startsWith('invalid parameter');
}

/** What `longjmp` or a C++ `throw` leaves when nothing catches it. */
function explainException(error: unknown): Ending {
  if (Object.prototype.toString.call(error) !== '[object WebAssembly.Exception]') throw error;
  const message = 'a longjmp or an exception was not caught: the function that called setjmp may have returned';
  return new Ending(EXIT_CODES.badAccess, 'none', { kind: 'trap', message });
}

/** A function that calls no other never stores its stack pointer, so its frame's size is read from its code. */
function hasOversizedFrame(program: Program, frame: Frame | undefined, stackPointer: number): boolean {
  return frame !== undefined && new CallStacks(program.outline).frameSize(frame) > stackPointer;
}

function placeOf([innermost]: Frame[]): string {
  if (!innermost) return '';
  return innermost.callee ? ` in ${innermost.callee}(), called from ${innermost.name}()` : ` in ${innermost.name}()`;
}

/** Only a module with line numbers gets a stack. Repeats of a frame are counted. */
function listFrames(frames: Frame[]): string {
  if (!frames.some(({ source }) => source)) return '';
  const lines = frames.map(describeFrame);
  const shown = lines.flatMap((line, index) => {
    if (line !== lines[index - 1]) return [`at ${line}`];
    return line === lines[index - 2] ? [] : ['(the same call repeats)'];
  });
  return shown.map((line) => `\n    ${line}`).join('');
}
