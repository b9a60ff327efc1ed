import { CORE_FUNCTION_PREFIX } from '../abi.ts';
import { readBodies, readFunctionNames, type Body } from '../../wasm/code.ts';
import { LineTable, type SourceLine } from '../../wasm/line-table.ts';
import type { ModuleOutline } from '../../wasm/module.ts';
import { ByteReader } from '../../wasm/reader.ts';

export interface Frame {
  name: string;
  body: Body;
  /** The function of the C library that it was calling. */
  callee?: string;
  source?: SourceLine;
}

const [CALL, GLOBAL_GET, I32_CONST, I32_SUB, LOCAL_GET, LOCAL_TEE] = [0x10, 0x23, 0x41, 0x6b, 0x20, 0x22];

/** Names that the compiler or our headers gave to what the program wrote. */
const SOURCE_NAMES: [RegExp, string][] = [
  [/^(__main_argc_argv|__main_void|__original_main)$/, 'main'],
  [/^__stdio_common_v/, ''],
  [/\(.*/, ''],
];

/** Reads a module's C frames out of the engine's stack traces. */
export class CallStacks {
  private readonly bodies: Map<number, Body>;
  private readonly names: Map<number, string>;
  private readonly importNames: string[];
  private readonly lines: LineTable;

  constructor(outline: ModuleOutline) {
    this.bodies = readBodies(outline);
    this.names = readFunctionNames(outline);
    this.importNames = outline.imports.filter(({ kind }) => kind === 'function').map(({ name }) => name);
    this.lines = new LineTable(outline.sections);
  }

  /** Innermost first. The core's frames are left out: their places fall in no function of this module. */
  framesOf(error: { stack?: string }): Frame[] {
    const frames: Frame[] = [];
    for (const [, index, place] of (error.stack ?? '').matchAll(/wasm-function\[(\d+)\]:(0x[\da-f]+)/g)) {
      const [body, offset] = [this.bodies.get(Number(index)), Number(place)];
      if (!body || offset < body.offset || offset >= body.offset + body.code.length) continue;
      const name = sourceName(this.names.get(Number(index)) ?? `function ${index}`);
      if (name.startsWith(CORE_FUNCTION_PREFIX)) continue;
      const source = this.lines.find(offset);
      if (name === 'main' && !source && frames.at(-1)?.name === 'main') continue;
      frames.push({ name, body, source, callee: this.calleeAt(body, offset) });
    }
    return withoutInlineStdio(frames);
  }

  /** The bytes that a function takes from the stack, as its first instructions tell. */
  frameSize({ body }: Frame): number {
    const reader = new ByteReader(body.code);
    reader.vector(() => [reader.unsigned(), reader.byte()]);
    if (reader.byte() !== GLOBAL_GET) return 0;
    reader.unsigned();
    let opcode = reader.byte();
    for (; opcode >= LOCAL_GET && opcode <= LOCAL_TEE; opcode = reader.byte()) reader.unsigned();
    const size = opcode === I32_CONST ? reader.signed() : 0;
    return size && reader.byte() === I32_SUB ? size : 0;
  }

  private calleeAt(body: Body, offset: number): string | undefined {
    const reader = new ByteReader(body.code, offset - body.offset);
    const name = reader.byte() === CALL ? this.importNames[reader.unsigned()] : undefined;
    return name && !/^__(?!stdio_common)/.test(name) ? sourceName(name) : undefined;
  }
}

export function describeFrame({ name, source }: Frame): string {
  return source ? `${name} (${source.file}:${source.line})` : name;
}

function sourceName(name: string): string {
  return SOURCE_NAMES.reduce((result, [pattern, replacement]) => result.replace(pattern, replacement), name);
}

/** In `ucrt`, `printf` and `scanf` are compiled into the program, but they are still the library's. */
function withoutInlineStdio(frames: Frame[]): Frame[] {
  const isStdio = (name = ''): boolean => /^_*v?(f|s|sn|c|sc)?w?(printf|scanf)(_[sp])?(_l)?$/.test(name);
  while (frames.length > 1 && isStdio(frames[0].name) && isStdio(frames[0].callee)) {
    const { name } = frames.shift()!;
    frames[0].callee = name;
  }
  return frames;
}
