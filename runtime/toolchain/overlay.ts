import type { Files } from '../host/options.ts';
import { resolvePath } from './paths.ts';

/**
 * The only file system that clang sees. Files keep the user's paths in messages, `__FILE__` and debug information,
 * while their content comes from the scratch folder.
 */
export class Overlay {
  private readonly entries = new Map<string, { type: string; target: string }>();
  private readonly scratchNames = new Map<string | Uint8Array, string>();

  constructor(
    private readonly scratch: string,
    private readonly workingFolder: string,
  ) {
    // Clang crashes at -include if the working folder does not exist, and a folder exists only through its files.
    this.add('.wasmcrt', '');
  }

  get flags(): string[] {
    return ['-ivfsoverlay', `${this.scratch}/overlay`, '-Xclang', `-working-directory=${this.workingFolder}`];
  }

  /** What the scratch folder must hold. */
  get files(): Files {
    const roots = Array.from(this.entries, ([name, { type, target }]) => ({ type, name, 'external-contents': target }));
    const overlay = JSON.stringify({
      version: 0,
      'case-sensitive': true,
      'use-external-names': false,
      'redirecting-with': 'redirect-only',
      roots,
    });
    return { overlay, ...Object.fromEntries(Array.from(this.scratchNames, ([content, name]) => [name, content])) };
  }

  /** Paths that are given one array of bytes are one file to `#pragma once`. */
  add(path: string, content: string | Uint8Array): void {
    if (!this.scratchNames.has(content)) this.scratchNames.set(content, `in${this.scratchNames.size}`);
    this.link(path, `${this.scratch}/${this.scratchNames.get(content)}`);
  }

  link(path: string, target: string): void {
    this.entries.set(resolvePath(this.workingFolder, path), { type: 'file', target });
  }

  linkFolder(path: string, target: string): void {
    this.entries.set(path, { type: 'directory-remap', target });
  }
}
