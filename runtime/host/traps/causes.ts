import { EXIT_CODES } from '../ending.ts';

const { arithmetic, badAccess } = EXIT_CODES;
const ILLEGAL_INSTRUCTION = 132;

/** How V8, SpiderMonkey and JavaScriptCore word each trap, and what it means in C. */
const CAUSES: [wording: RegExp, cause: string, exitCode: number][] = [
  [/by zero/i, 'division by zero', arithmetic],
  [/divide result|integer overflow/i, 'integer overflow in a division', arithmetic],
  [/float unrepresentable|conversion|trunc/i, 'a float is too large for the integer type', arithmetic],
  [/null function|signature|table|indirect/i, 'call through a null, bad or wrongly typed function pointer', badAccess],
  [/out of bounds/i, 'bad pointer: an access outside the memory of the program', badAccess],
  [
    /unreachable/i,
    'undefined behaviour: the program reached code that the compiler took for unreachable',
    ILLEGAL_INSTRUCTION,
  ],
];

export function causeOf(engineMessage: string): { cause: string; exitCode: number } {
  const [, cause, exitCode] = CAUSES.find(([wording]) => wording.test(engineMessage)) ?? [
    null,
    engineMessage,
    badAccess,
  ];
  return { cause, exitCode };
}

export function describeNullWrite(address: number): string {
  return `write through a null pointer (at address ${address}). Run with --check to stop at the line`;
}
