// Calls every import with arguments that no honest program would give.
import { Ending } from '../runtime/host/ending.ts';
import type { Guest, WasmFunction } from '../runtime/host/guest.ts';
import type { Value } from '../runtime/host/imports.ts';
import { Linkage } from '../runtime/host/link.ts';
import type { Program } from '../runtime/host/load.ts';
import { blockingSuspender } from '../runtime/host/suspender.ts';
import { bufferedConsole } from '../runtime/platform/buffered-console.ts';
import { nodePlatform } from '../runtime/platform/node/platform.ts';
import { withTimeLimit } from '../runtime/platform/node/time-limit.ts';

const MIB = 1 << 20;
/** Only a hang takes this long. */
const HANG_MILLISECONDS = 30_000;
const OPTIONS = {
  clock: 0,
  seed: 1,
  files: { 'a.txt': 'one\ntwo\n' },
  limits: { memory: 32 * MIB, output: MIB, fileBytes: MIB, openFiles: 50 },
};
const TEXTS = [
  '',
  'a.txt',
  'r',
  'w+',
  '.',
  '/',
  '../..',
  '*',
  'C',
  'ja-JP',
  'TZ=EST5EDT',
  '1e999',
  'aXXXXXX',
  '\x81'.repeat(300),
];
const FORMATS = ['%s%s%n', '%2000000000d', '%.2000000000f', '%99$d', '%[', '%*.*s', '%c %x %Y', '%ls%S%Z'];
const INTEGERS = [
  0,
  0,
  1,
  1,
  2,
  3,
  4,
  8,
  16,
  64,
  255,
  4096,
  65001,
  -1,
  -2,
  -100,
  0x7fffffff,
  -0x80000000,
  0x7ffffff0,
  100 * MIB,
];
const DOUBLES = [0, -1.5, 1e308, 5e-324, NaN, Infinity];

/** Gives what went wrong: a hang, or an error of JavaScript. The module imports the names to try. */
export function abuseImports(program: Program, seed: number, callsEach: number): string[] {
  let state = seed;
  const random = (): number => (state = (Math.imul(state, 1664525) + 1013904223) | 0) >>> 4;
  const pick = <T>(list: readonly T[]): T => list[random() % list.length];
  const faults: string[] = [];
  let victim: Victim | undefined;

  for (const entry of program.outline.imports) {
    if (entry.kind !== 'function') continue;
    for (let call = 0; call < callsEach; call++) {
      // Most calls follow others, so that they meet what those left.
      if (!victim || random() % 40 === 0) victim = new Victim(program);
      const { pointers } = victim;
      const argumentOf = (type: string): Value => {
        const integer = random() % 10 === 0 ? random() << 4 : pick(random() % 2 ? INTEGERS : pointers);
        return type === 'i32' ? integer : type === 'i64' ? BigInt(integer) << pick([0n, 0n, 32n]) : pick(DOUBLES);
      };
      const args = program.outline.types[entry.type].parameters.map(argumentOf);
      const fault = victim.call(entry.name, args);
      if (fault === undefined) continue;
      faults.push(`${entry.name}(${args.join(', ')}): ${fault}`);
      victim = undefined;
      break;
    }
  }
  return faults;
}

class Victim {
  readonly pointers: number[];
  private readonly linkage: Linkage;

  constructor(program: Program) {
    const platform = nodePlatform(
      OPTIONS,
      bufferedConsole(new TextEncoder().encode('12 word\n'), () => {}),
      () => {},
    );
    this.linkage = new Linkage(program, platform, OPTIONS, blockingSuspender(platform));
    const instance = new WebAssembly.Instance(program.module, this.linkage.imports);
    this.linkage.attach(instance);
    // With a handler, a bad parameter goes on to the code behind the check.
    const { guest, imports } = this.linkage;
    const env = imports.env as Record<string, WasmFunction>;
    const ignore = Array.from({ length: program.outline.table!.minimum }, (_, at) => at).find(
      (at) => at > 0 && guest.functionAt(at) === guest.core._errno,
    );
    env._set_invalid_parameter_handler(ignore!);
    this.pointers = plausiblePointers(guest, env);
  }

  call(name: string, args: Value[]): string | undefined {
    try {
      withTimeLimit(this.linkage.suspender, HANG_MILLISECONDS).call(
        this.linkage.imports.env[name] as WasmFunction,
        args,
      );
    } catch (error) {
      if (error instanceof Ending) return error.message.includes('time limit') ? 'it hangs' : undefined;
      if (!(error instanceof WebAssembly.RuntimeError)) return (error as Error).stack?.split('\n', 3).join('\n');
    }
    return undefined;
  }
}

function plausiblePointers(guest: Guest, env: Record<string, WasmFunction>): number[] {
  const ROOM = 2048;
  const strings = [guest.narrow, guest.wide].flatMap((text) =>
    [...TEXTS, ...FORMATS].map((content) => {
      const block = guest.core.calloc(ROOM, 1);
      text.write(block, content);
      return block;
    }),
  );
  const tables = [strings, INTEGERS, INTEGERS.toReversed()].map((words) => {
    const block = guest.core.calloc(ROOM, 1);
    words.forEach((word, index) => guest.memory.set32(block + 4 * index, word));
    return block;
  });
  const constant = (text: string): number => guest.narrow.constant(text);
  const handles = [
    env.fopen(constant('a.txt'), constant('r+')),
    env.opendir(constant('.')),
    env._create_locale(0, constant('C')),
  ];
  const streams = [0, 1, 2].map((index) => guest.core.__acrt_iob_func(index));
  const others = [...tables, ...streams, ...handles.map(Number), guest.memory.raw.buffer.byteLength - 2];
  return [...strings, ...others, ...others, ...others];
}
