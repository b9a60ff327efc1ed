import { MalformedModule } from '../../wasm/reader.ts';
import { isWasm } from '../../wasm/sections.ts';
import { failure } from '../diagnostics.ts';
import { isArchive, readArchive, writeArchive } from '../objects/archive.ts';
import { readMarks, type ObjectMark } from '../objects/mark.ts';
import { WasmObject } from '../objects/object.ts';
import { joinPath } from '../paths.ts';
import type { Workspace } from '../workspace.ts';

/** Libraries of native systems whose functions are in the runtime, as far as we have them. */
const BUILT_IN =
  /^(c|m|bsd|dl|rt|util|pthread|gcc|(std)?c\+\+|c\+\+abi|u?crt|msvcrt|kernel32|user32|winmm|oldnames|legacy_stdio_definitions)$/i;

/** An object of the link. Repairs replace it. */
export interface Part {
  /** As messages name it: `main.o`, `libz.a(crc.o)`, or its source. */
  label: string;
  /** Set for a member of an archive, which is linked only if it is needed. */
  member?: string;
  object: WasmObject;
  mark?: ObjectMark;
}

/** An object or an archive. */
export class LinkInput {
  readonly parts: Part[];
  readonly isArchive: boolean;

  constructor(
    readonly label: string,
    bytes: Uint8Array,
  ) {
    this.isArchive = isArchive(bytes);
    const members = this.isArchive ? explain(label, () => readArchive(bytes)) : [];
    this.parts = this.isArchive
      ? members.map(({ name, content }) => ({ ...readPart(`${label}(${name})`, content), member: name }))
      : [readPart(label, bytes)];
  }

  get bytes(): Uint8Array {
    const members = this.parts.map(({ member = '', object }) => ({ name: member, content: object.bytes }));
    return this.isArchive ? writeArchive(members) : members[0].content;
  }
}

function readPart(label: string, bytes: Uint8Array): Part {
  if (!isWasm(bytes))
    throw failure(`cannot link ${label}: it is no WebAssembly object. Compile it with \`wasmcrt cc -c\``);
  const object = explain(label, () => new WasmObject(bytes));
  return { label, object, mark: readMarks(object.outline.sections)[0] };
}

function explain<T>(label: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof MalformedModule ? failure(`cannot link ${label}: ${error.message}`) : error;
  }
}

export function readBinary(path: string, workspace: Workspace): LinkInput {
  const bytes = workspace.read(path);
  if (!bytes) throw failure(`cannot read ${path}: there is no such file`);
  return new LinkInput(path, bytes);
}

/** Undefined for a library such as -lm, which needs no file. */
export function findLibrary(name: string, folders: string[], workspace: Workspace): LinkInput | undefined {
  const names = name.startsWith(':') ? [name.slice(1)] : [`lib${name}.a`, `${name}.lib`];
  for (const path of folders.flatMap((folder) => names.map((file) => joinPath(folder, file)))) {
    const bytes = workspace.read(path);
    if (bytes) return new LinkInput(path, bytes);
  }
  if (BUILT_IN.test(name)) return undefined;
  throw failure(`cannot find ${names[0]} for -l${name}. Name its folder with -L`);
}
