const PAGE = 1 << 16;

/** The bytes of a file in memory. They lie in pages, so that growing copies little and a hole costs nothing. */
export class MemoryContents {
  size = 0;
  /** A page may be short or absent: the rest reads as zeros. */
  private readonly pages = new Map<number, Uint8Array>();

  read(into: Uint8Array, position: number): number {
    const count = Math.max(0, Math.min(into.length, this.size - position));
    for (let done = 0; done < count;) {
      const offset = (position + done) % PAGE;
      const length = Math.min(count - done, PAGE - offset);
      const stored = this.pages.get(Math.floor((position + done) / PAGE))?.subarray(offset, offset + length);
      if (stored) into.set(stored, done);
      if (stored?.length !== length) into.fill(0, done + (stored?.length ?? 0), done + length);
      done += length;
    }
    return count;
  }

  write(bytes: Uint8Array, position: number): void {
    for (let done = 0; done < bytes.length;) {
      const offset = (position + done) % PAGE;
      const length = Math.min(bytes.length - done, PAGE - offset);
      const page = this.pageOfLength(Math.floor((position + done) / PAGE), offset + length);
      page.set(length === bytes.length ? bytes : bytes.subarray(done, done + length), offset);
      done += length;
      this.size = Math.max(this.size, position + done);
    }
  }

  resize(size: number): void {
    if (size < this.size) {
      for (const [index, page] of this.pages) {
        if (index * PAGE >= size) this.pages.delete(index);
        else if ((index + 1) * PAGE > size) this.pages.set(index, page.slice(0, size % PAGE));
      }
    }
    this.size = size;
  }

  toBytes(): Uint8Array {
    const bytes = new Uint8Array(this.size);
    for (const [index, page] of this.pages) bytes.set(page.subarray(0, this.size - index * PAGE), index * PAGE);
    return bytes;
  }

  private pageOfLength(index: number, length: number): Uint8Array {
    const page = this.pages.get(index);
    if (page && page.length >= length) return page;
    const larger = new Uint8Array(index > 0 ? PAGE : Math.min(PAGE, Math.max(length, 2 * (page?.length ?? 0))));
    if (page) larger.set(page);
    this.pages.set(index, larger);
    return larger;
  }
}
