import { foldCase, plainNames, splitLast } from '../../runtime/platform/file-system.ts';
import type { Attributes, FileHandle, FileKind, FileStatus, Volume } from '../../runtime/platform/file-system.ts';
import { ErrnoError } from '../errno/errno.ts';
import { MemoryNode } from './memory-node.ts';

export const LONGEST_PATH = 4095;
/** The longest array that every engine makes. */
const LARGEST_COLLECTED = 2 ** 31 - 1;

/** A tree of files in memory. */
export class MemoryVolume implements Volume {
  private lastInode = 1n;
  private readonly root: MemoryNode;

  constructor(private readonly now: () => bigint) {
    this.root = new MemoryNode('directory', 0o755, ++this.lastInode, now);
    this.root.links = 1;
  }

  status(path: string): FileStatus | undefined {
    return this.find(path)?.status();
  }

  list(directory: string): string[] {
    return [...this.get(directory).entries.keys()];
  }

  spell(directory: string, name: string): string | undefined {
    return this.find(directory)?.spellings.get(foldCase(name));
  }

  open(path: string): FileHandle {
    return this.get(path);
  }

  create(path: string, permissions: number): FileHandle {
    return this.make(path, 'file', permissions);
  }

  makeDirectory(path: string, permissions: number): void {
    this.make(path, 'directory', permissions);
  }

  makeLink(path: string, target: string): void {
    this.make(path, 'link', 0o777).target = target;
  }

  makeHardLink(path: string, existing: string): void {
    this.attach(path, this.get(existing));
  }

  readLink(path: string): string {
    return this.get(path).target;
  }

  remove(path: string): void {
    this.requireEmpty(path);
    this.detach(path);
  }

  rename(from: string, to: string): void {
    const node = this.get(from);
    this.requireEmpty(to);
    this.detach(from);
    this.attach(to, node);
  }

  change(path: string, attributes: Attributes): void {
    this.get(path).change(attributes);
  }

  make(path: string, kind: FileKind, permissions: number): MemoryNode {
    const node = new MemoryNode(kind, permissions, ++this.lastInode, this.now);
    this.attach(path, node);
    return node;
  }

  /** Makes what is missing of a path. False if a file is in the way. */
  makeDirectories(path: string): boolean {
    let reached = '';
    return plainNames(path).every((name) => {
      reached += `/${name}`;
      return (this.find(reached) ?? this.make(reached, 'directory', 0o755)).kind === 'directory';
    });
  }

  /** The regular files below a directory, by their path from it. The names of one file share an array. */
  collect(directory: string): Record<string, Uint8Array> {
    const files: [string, Uint8Array][] = [];
    const copies = new Map<MemoryNode, Uint8Array>();
    const visit = (parent: MemoryNode | undefined, prefix: string): void => {
      for (const [name, node] of parent?.entries ?? []) {
        if (node.kind === 'directory' && prefix.length < LONGEST_PATH) visit(node, `${prefix}${name}/`);
        if (node.kind !== 'file' || node.contents.size > LARGEST_COLLECTED) continue;
        if (!copies.has(node)) copies.set(node, node.contents.toBytes());
        files.push([prefix + name, copies.get(node)!]);
      }
    };
    visit(this.find(directory), '');
    return Object.fromEntries(files);
  }

  private find(path: string): MemoryNode | undefined {
    let node: MemoryNode | undefined = this.root;
    for (let slash = 0; node && slash < path.length;) {
      const next = path.indexOf('/', slash + 1);
      const end = next < 0 ? path.length : next;
      node = node.entries.get(path.slice(slash + 1, end));
      slash = end;
    }
    return node;
  }

  private get(path: string): MemoryNode {
    const node = this.find(path);
    if (!node) throw new ErrnoError('ENOENT');
    return node;
  }

  private requireEmpty(path: string): void {
    if (this.find(path)?.entries.size) throw new ErrnoError('ENOTEMPTY');
  }

  private attach(path: string, node: MemoryNode): void {
    const [directory, name] = splitLast(path);
    this.get(directory).attach(name, node);
  }

  private detach(path: string): void {
    const [directory, name] = splitLast(path);
    this.get(directory).detach(name);
  }
}
