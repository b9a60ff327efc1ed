import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NarrowText } from '../imports/lowio/narrow-text.ts';
import { SEEK_CUR, type OpenFile } from '../imports/lowio/open-file.ts';
import { Translation, type Spelling } from '../imports/lowio/translation.ts';
import { UnicodeText } from '../imports/lowio/unicode-text.ts';

const MODES: Record<string, [() => Spelling, inFile: BufferEncoding, forCaller: BufferEncoding]> = {
  text: [() => new NarrowText(true), 'utf8', 'utf8'],
  utf8: [() => new UnicodeText('utf8', true, false), 'utf8', 'utf16le'],
  utf16: [() => new UnicodeText('utf16', true, false), 'utf16le', 'utf16le'],
};

const texts = fc
  .array(fc.constantFrom('a', '\r', '\n', '\r\n', 'é', '\u0a0d', '😀'), { maxLength: 30 })
  .map((list) => list.join(''));
const sizes = fc.infiniteStream(fc.integer({ min: 1, max: 5 }));

/** A file or, if it cannot seek, a pipe that gives its bytes in pieces of any size. */
function sourceOf(bytes: Buffer, pieces: Iterator<number>, canSeek: boolean): OpenFile {
  let position = 0;
  return {
    *read(into) {
      yield { milliseconds: 0 };
      const count = bytes.copy(
        into,
        0,
        position,
        Math.min(bytes.length, canSeek ? Infinity : position + pieces.next().value),
      );
      position += count;
      return count;
    },
    write: () => 0,
    isTerminal: () => false,
    seek: canSeek ? (offset, whence) => (position = offset + (whence === SEEK_CUR ? position : 0)) : undefined,
  };
}

function readSome(translation: Translation, size: number): Uint8Array {
  const into = new Uint8Array(size * translation.spelling.unit);
  const reading = translation.read(into);
  for (;;) {
    const step = reading.next();
    if (step.done) return into.subarray(0, step.value);
  }
}

test.each(Object.keys(MODES))('%s reads alike however the bytes are divided', (mode) => {
  const [spelling, inFile, forCaller] = MODES[mode];
  const property = fc.property(
    texts,
    fc.constantFrom('', '\x1amore'),
    sizes,
    fc.boolean(),
    (text, end, pieces, canSeek) => {
      const translation = new Translation(sourceOf(Buffer.from(text + end, inFile), pieces, canSeek), spelling());
      const parts: Uint8Array[] = [];
      do parts.push(readSome(translation, pieces.next().value));
      while (parts.at(-1)!.length > 0);
      expect(Buffer.concat(parts).toString(forCaller)).toBe(text.replaceAll('\r\n', '\n'));
    },
  );
  fc.assert(property, { seed: 26, numRuns: 500 });
});

test.each(Object.keys(MODES))('%s writes alike however the text is divided', (mode) => {
  const [spelling, inFile, forCaller] = MODES[mode];
  const property = fc.property(texts, sizes, (text, pieces) => {
    const written: number[] = [];
    const sink = { ...sourceOf(Buffer.of(), pieces, false), write: ([first]: Uint8Array) => (written.push(first), 1) };
    const translation = new Translation(sink, spelling());
    const bytes = Buffer.from(text, forCaller);
    for (let at = 0; at < bytes.length;) at += translation.write(bytes.subarray(at, at + 2 * pieces.next().value));
    expect(Buffer.from(written).toString(inFile)).toBe(text.replaceAll('\n', '\r\n'));
  });
  fc.assert(property, { seed: 26, numRuns: 500 });
});
