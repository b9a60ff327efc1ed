import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Int, type Pointer, type Size } from '../../runtime/host/imports.ts';
import { asErrnoResult } from '../errno/errno.ts';
import { invalidParameter } from '../errno/invalid-parameter.ts';

/** The most that Web Crypto gives at once. */
const LARGEST_REQUEST = 0x10000;

/** Random words from the platform. It is asked for many at once, since each request is slow. */
class RandomWords {
  private readonly words = new Uint32Array(256);
  private left = 0;

  constructor(private readonly guest: Guest) {}

  next(): number {
    if (this.left === 0) {
      this.guest.platform.fillRandom(new Uint8Array(this.words.buffer));
      this.left = this.words.length;
    }
    return this.words[--this.left];
  }
}

/** The generators that a program cannot seed. */
export default function randomImports(guest: Guest): Imports {
  const arc4random = (): number => guest.use(RandomWords).next();

  return {
    arc4random,
    arc4random_buf(to: Pointer, size: Size) {
      const bytes = guest.memory.bytes(to, size >>> 0);
      for (let at = 0; at < bytes.length; at += LARGEST_REQUEST) {
        guest.platform.fillRandom(bytes.subarray(at, at + LARGEST_REQUEST));
      }
    },
    arc4random_uniform(given: Int) {
      const limit = given >>> 0;
      if (limit < 2) return 0;
      // The words of the last, partial run would favour small results.
      const fair = 2 ** 32 - (2 ** 32 % limit);
      for (;;) {
        const word = arc4random();
        if (word < fair) return word % limit;
      }
    },
    rand_s: (to: Pointer) =>
      asErrnoResult(guest, () => {
        if (to === NULL) throw invalidParameter(guest, 'the place for the result of rand_s is NULL');
        guest.memory.set32(to, arc4random());
      }),
    randomize: () => guest.core.srand(Math.floor(guest.platform.now() / 1000)),
  };
}
