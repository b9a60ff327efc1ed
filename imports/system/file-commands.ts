import type { Guest } from '../../runtime/host/guest.ts';
import type { Waiting } from '../../runtime/host/imports.ts';
import { ErrnoError } from '../errno/errno.ts';
import { FileSystem, MAY_READ, type Resolved } from '../fs/file-system.ts';
import { isSameFile } from '../fs/shared-files.ts';
import { Names } from '../fs/names.ts';
import type { Descriptor } from '../lowio/descriptor.ts';
import { Descriptors } from '../lowio/descriptors.ts';
import { openPath, type OpenRequest } from '../lowio/open.ts';
import { operandsOf, UsageError, type Call, type Command } from './command.ts';

export const WRITING = { read: false, write: true, create: true };

/** Opens a file for as long as some work takes. */
export function* withFile<T>(
  guest: Guest,
  path: string,
  request: OpenRequest,
  work: (file: Descriptor) => Waiting<T>,
): Waiting<T> {
  const descriptors = guest.use(Descriptors);
  const number = openPath(guest, path, request);
  try {
    return yield* work(descriptors.get(number));
  } finally {
    descriptors.close(number);
  }
}

export function writeAll(to: Descriptor, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length;) done += to.write(bytes.subarray(done));
}

function* pour(guest: Guest, path: string, mode: 'text' | 'binary', to: (bytes: Uint8Array) => void): Waiting<void> {
  // A device may have no end, and neither has a file that is appended to itself.
  const { status } = guest.use(FileSystem).find(path);
  const buffer = new Uint8Array(1 << 16);
  yield* withFile(guest, path, { read: true, write: false, mode }, function* (file) {
    for (let left = status.size, count; (count = yield* file.read(buffer)) > 0 && left > 0; left -= count) {
      to(buffer.subarray(0, count));
    }
  });
}

function* type(call: Call): Waiting<void> {
  for (const path of operandsOf(call, 1)) yield* pour(call.guest, path, 'text', call.print);
}

const nameOf = (guest: Guest, path: string): Resolved => guest.use(FileSystem).resolve(path, { follow: false });

/** The two operands of a copy or a move. A directory as the second stands for the same name in it. */
function sourceAndTarget(call: Call): [string, string] {
  const [source, target] = operandsOf(call, 2);
  const isDirectory = call.guest.use(FileSystem).statusOf(target)?.kind === 'directory';
  return [source, isDirectory ? `${target}/${nameOf(call.guest, source).name}` : target];
}

function* copy(call: Call): Waiting<void> {
  const files = call.guest.use(FileSystem);
  const [source, target] = sourceAndTarget(call);
  if (isSameFile(files.find(source).status, files.statusOf(target))) throw new UsageError('the two are the same file');
  yield* withFile(call.guest, target, { ...WRITING, truncate: true, mode: 'binary' }, (file) =>
    pour(call.guest, source, 'binary', (bytes) => writeAll(file, bytes)),
  );
}

function move(call: Call): void {
  const [source, target] = sourceAndTarget(call).map((path) => nameOf(call.guest, path));
  call.guest.use(Names).rename(source, target);
}

function list(call: Call): void {
  const files = call.guest.use(FileSystem);
  const [path = '.'] = operandsOf(call);
  const isDirectory = files.find(path).status.kind === 'directory';
  const names = isDirectory
    ? files.list(files.findDirectory(path, MAY_READ)).filter((name) => name[0] !== '.')
    : [path];
  for (const name of names) call.print(`${name}\n`);
}

/** A command that does the same to each operand. With the given option, one kind of failure is none. */
const forEach =
  (action: (names: Names, place: Resolved) => void, option?: RegExp, excused?: ErrnoError['code']): Command =>
  (call) => {
    for (const path of operandsOf(call, 1)) {
      try {
        action(call.guest.use(Names), nameOf(call.guest, path));
      } catch (error) {
        const isExcused = error instanceof ErrnoError && error.code === excused && option!.test(call.text);
        if (!isExcused) throw error;
      }
    }
  };

const remove = forEach((names, place) => names.removeFile(place), /(^|\s)-r?f/, 'ENOENT');
const makeDirectory = forEach((names, place) => names.makeDirectory(place, 0o777), /(^|\s)-p/, 'EEXIST');
const removeDirectory = forEach((names, place) => names.removeDirectory(place));

export const FILE_COMMANDS: Record<string, Command> = {
  type,
  cat: type,
  copy,
  cp: copy,
  move,
  mv: move,
  ren: move,
  rename: move,
  dir: list,
  ls: list,
  del: remove,
  erase: remove,
  rm: remove,
  mkdir: makeDirectory,
  md: makeDirectory,
  rmdir: removeDirectory,
  rd: removeDirectory,
};
