import { UTF8 } from '../../runtime/host/text.ts';
import { foldCase } from '../../runtime/platform/file-system.ts';
import type { Attributes, FileHandle, FileKind, FileStatus } from '../../runtime/platform/file-system.ts';
import { MemoryContents } from './memory-contents.ts';

const MEMORY_DEVICE = 1n;
const DIRECTORY_SIZE = 4096;

export function toNanoseconds(milliseconds: number): bigint {
  return BigInt(Math.floor(milliseconds * 1000)) * 1000n;
}

/** A file, directory, link or device in memory. Having no position, a file serves as its own handle. */
export class MemoryNode implements FileHandle {
  readonly contents = new MemoryContents();
  readonly entries = new Map<string, MemoryNode>();
  /** The names of `entries` by their folded form. */
  readonly spellings = new Map<string, string>();
  target = '';
  links = 0;
  private readonly created: bigint;
  private accessed: bigint;
  private modified: bigint;
  private changed: bigint;

  constructor(
    readonly kind: FileKind,
    private permissions: number,
    private readonly inode: bigint,
    private readonly now: () => bigint,
  ) {
    this.created = this.accessed = this.modified = this.changed = now();
  }

  read(into: Uint8Array, position: number): number {
    return this.contents.read(into, position);
  }

  write(bytes: Uint8Array, position: number): number {
    this.contents.write(bytes, position);
    this.touch();
    return bytes.length;
  }

  resize(size: number): void {
    this.contents.resize(size);
    this.touch();
  }

  status(): FileStatus {
    const { kind, permissions, inode, created, accessed, modified, changed } = this;
    const isDirectory = kind === 'directory';
    const size = isDirectory ? DIRECTORY_SIZE : kind === 'link' ? UTF8.encode(this.target).length : this.contents.size;
    const links = this.links + Number(isDirectory);
    return { kind, permissions, size, links, device: MEMORY_DEVICE, inode, created, accessed, modified, changed };
  }

  change(attributes: Attributes): void {
    Object.assign(this, attributes);
    this.changed = this.now();
  }

  /** Memory has nothing to write back, and nothing to release. */
  sync(): void {}
  close(): void {}

  attach(name: string, node: MemoryNode): void {
    this.detach(name);
    this.entries.set(name, node);
    this.spellings.set(foldCase(name), name);
    this.count(node, 1);
  }

  detach(name: string): void {
    const node = this.entries.get(name);
    if (!node) return;
    this.entries.delete(name);
    this.spellings.delete(foldCase(name));
    this.count(node, -1);
  }

  private count(node: MemoryNode, change: number): void {
    node.links += change;
    // Its `..` is a link to this directory.
    if (node.kind === 'directory') this.links += change;
    this.touch();
  }

  private touch(): void {
    this.modified = this.changed = this.now();
  }
}
