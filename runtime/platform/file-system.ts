/** A host directory that the embedder grants. */
export interface MountOption {
  host: string;
  /** Where the program sees it. Without this it is the working directory. */
  guest?: string;
  readOnly?: boolean;
}

/** Where a program starts. */
export const WORKING_DIRECTORY = '/work';

/** A granted directory, as the guest's file system uses it. */
export interface Mount {
  /** Absolute, without `.`, `..` or a final slash, so that the root is the empty string. */
  guestPath: string;
  readOnly: boolean;
  volume: Volume;
}

export type FileKind = 'file' | 'directory' | 'link' | 'device' | 'pipe' | 'socket';

/** Times are nanoseconds since 1970. */
export interface FileStatus {
  kind: FileKind;
  permissions: number;
  size: number;
  links: number;
  device: bigint;
  inode: bigint;
  accessed: bigint;
  modified: bigint;
  changed: bigint;
  created: bigint;
}

/** What `chmod` and `utime` change. */
export type Attributes = Pick<FileStatus, 'permissions'> | Pick<FileStatus, 'accessed' | 'modified'>;

/** An open regular file. */
export interface FileHandle {
  read(into: Uint8Array, position: number): number;
  write(bytes: Uint8Array, position: number): number;
  resize(size: number): void;
  status(): FileStatus;
  change(attributes: Attributes): void;
  sync(): void;
  close(): void;
}

/**
 * A tree of files. Failures are `ErrnoError`s. The guest's file system resolves `..` and every link itself and
 * checks each request first, so a path here is plain, like `/a/b`, and no link is ever followed.
 */
export interface Volume {
  status(path: string): FileStatus | undefined;
  list(directory: string): string[];
  /** How the directory spells this name, if it may have it in another letter case. */
  spell(directory: string, name: string): string | undefined;
  open(path: string, access: { read: boolean; write: boolean }): FileHandle;
  create(path: string, permissions: number): FileHandle;
  makeDirectory(path: string, permissions: number): void;
  makeLink(path: string, target: string): void;
  makeHardLink(path: string, existing: string): void;
  readLink(path: string): string;
  remove(path: string, kind: FileKind): void;
  rename(from: string, to: string): void;
  change(path: string, attributes: Attributes): void;
}

/** Names that Windows takes for the same fold alike. */
export function foldCase(name: string): string {
  return name.toLowerCase();
}

/** The names in a path, with `.` and `..` worked out as text. `..` stops at the root. */
export function plainNames(path: string): string[] {
  const names: string[] = [];
  for (const name of path.split('/')) {
    if (name === '..') names.pop();
    else if (name && name !== '.') names.push(name);
  }
  return names;
}

export function plainPath(path: string): string {
  return ['', ...plainNames(path)].join('/');
}

/** The directory and the last name of a plain path. */
export function splitLast(path: string): [directory: string, name: string] {
  const slash = path.lastIndexOf('/');
  return [path.slice(0, slash), path.slice(slash + 1)];
}

/** For plain paths. A directory is within itself. */
export function isWithin(path: string, directory: string): boolean {
  return path.startsWith(directory) && (path.length === directory.length || path[directory.length] === '/');
}
