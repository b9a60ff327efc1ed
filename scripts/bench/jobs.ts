import { readFile } from '../build/files.ts';
import { findLua, findSqlite, SQLITE_FLAGS } from '../real-programs.ts';

/** One run of a program, which yields one row of the table or several. */
export interface Job {
  rows: string[];
  /** Paths, from programs/ unless they are absolute. */
  sources: string[];
  /** Gives the sources of a library that is not ours, or undefined where it cannot be had. */
  library?: () => string[] | undefined;
  flags?: string[];
  args: (string | number)[];
  /** Makes what the program reads from stdin. */
  input?: () => Uint8Array;
  /** The job's one row is the time of the whole process. Otherwise the program reports its rows on stderr. */
  timesProcess?: boolean;
}

/** Lines of one to twelve numbers. */
function numberLines(size: number): Uint8Array {
  let state = 1;
  const below = (limit: number): number => (state = (state * 48271) % 0x7fffffff) % limit;
  const number = (): number => (below(0x7fffffff) - 0x3fffffff) >> below(28);
  const lines = Array.from({ length: 20_000 }, () => `${Array.from({ length: 1 + below(12) }, number).join(' ')}\n`);
  const text = Buffer.alloc(size, lines.join(''));
  return text.subarray(0, text.lastIndexOf('\n') + 1);
}

/** Without the parts that wasi-libc cannot link. */
function luaLibrary(): string[] | undefined {
  return findLua()?.filter((path) => !/(lua|linit|liolib|loslib)\.c$/.test(path));
}

/** `scale` multiplies the amount of work. */
export function listJobs(scale: number): Job[] {
  const amount = (usual: number): number => Math.ceil(usual * scale);
  const bytes = amount(100_000_000);
  const stream = (name: string, input?: Job['input']): Job => ({
    rows: [`stream-${name}`],
    sources: ['streams.c'],
    args: [`stream-${name}`, bytes],
    input,
  });
  const strings = (length: number, calls: number): Job => ({
    rows: ['strlen', 'memchr', 'strcmp', 'strstr'].map((name) => `${name}-${length}`),
    sources: ['strings.c'],
    args: [length, amount(calls)],
  });
  const script = (name: string): Pick<Job, 'args' | 'input' | 'timesProcess'> => ({
    args: [amount(100_000)],
    input: () => readFile(`scripts/bench/programs/${name}`),
    timesProcess: true,
  });
  const printing = ['int', 'log', 'fixed', 'general', '17g'].map((name) => `snprintf-${name}`);
  return [
    {
      rows: [...printing, 'printf-line', 'putchar', 'strtod', 'sscanf'],
      sources: ['calls.c'],
      args: [amount(200_000)],
    },
    ...['fgets', 'getline', 'getchar', 'scanf'].map((name) => stream(name, () => numberLines(bytes))),
    stream('putchar'),
    stream('fwrite'),
    strings(16, 2_000_000),
    strings(4096, 20_000),
    { rows: ['malloc-churn'], sources: ['heap.c'], args: [amount(2_000_000)] },
    { rows: ['qsort-int', 'qsort-record'], sources: ['sorting.c'], args: [amount(20)] },
    ...['text', 'allocation'].flatMap((kind) => [
      { rows: [`lua-${kind}`], sources: ['lua-host.c'], library: luaLibrary, ...script(`${kind}.lua`) },
      {
        rows: [`sqlite-${kind}`],
        sources: ['sqlite-host.c'],
        library: findSqlite,
        flags: SQLITE_FLAGS,
        ...script(`${kind}.sql`),
      },
    ]),
    { rows: ['hello-process'], sources: ['hello.c'], args: [], timesProcess: true },
  ];
}

/** Says so if it is not. */
export function isAvailable({ rows, library }: Job): boolean {
  if (!library || library()) return true;
  console.error(`${rows[0]} is left out: its sources cannot be had. See scripts/real-programs.ts.`);
  return false;
}
