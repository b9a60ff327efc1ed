import { DEFAULT_LIMITS, type RunOptions } from './options.ts';

const isText = (value: unknown): boolean => typeof value === 'string' && !value.includes('\0');
const isRecord = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const everyEntry =
  (holds: (key: string, value: unknown) => boolean) =>
  (value: unknown): boolean =>
    isRecord(value) && Object.entries(value).every(([key, item]) => holds(key, item));
const A_FUNCTION: Rule = [(value) => typeof value === 'function', 'a function'];

type Rule = [holds: (value: unknown) => boolean, expected: string];

const RULES: Partial<Record<keyof RunOptions, Rule>> = {
  args: [(value) => Array.isArray(value) && value.every(isText), 'an array of strings without NUL'],
  name: [isText, 'a string'],
  locale: [isText, 'a locale name, such as "de-DE"'],
  env: [
    everyEntry((name, value) => /^[^=\0]+$/.test(name) && isText(value)),
    'an object of strings, with no "=" in a name',
  ],
  files: [
    everyEntry((path, content) => path !== '' && (typeof content === 'string' || ArrayBuffer.isView(content))),
    'an object with a string or a Uint8Array for each path',
  ],
  clock: [Number.isFinite, 'a number of milliseconds since 1970'],
  seed: [Number.isFinite, 'a number'],
  limits: [
    everyEntry(
      (name, value) => name in DEFAULT_LIMITS && (value === undefined || (typeof value === 'number' && value >= 0)),
    ),
    `an object with numbers of 0 or more for any of ${Object.keys(DEFAULT_LIMITS).join(', ')}`,
  ],
  onStdout: A_FUNCTION,
  onStderr: A_FUNCTION,
  onFrame: A_FUNCTION,
  system: A_FUNCTION,
};

export function checkOptions(options: RunOptions): void {
  for (const [name, [holds, expected]] of Object.entries(RULES)) {
    const value = options[name as keyof RunOptions];
    if (value !== undefined && !holds(value)) throw new TypeError(`The option ${name} must be ${expected}.`);
  }
}
