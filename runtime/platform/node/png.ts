import { deflateSync, gzipSync } from 'node:zlib';
import type { Frame } from '../display.ts';

const SIGNATURE = Buffer.from('\x89PNG\r\n\x1a\n', 'latin1');
/** Eight bits each of red, green, blue and alpha; the one way to compress and to filter; no interlacing. */
const PIXEL_FORMAT = Buffer.of(8, 6, 0, 0, 0);

export function encodePng({ width, height, pixels }: Frame): Uint8Array {
  const rowSize = 4 * width;
  // Each row starts with its filter, and 0 is none.
  const rows = new Uint8Array((1 + rowSize) * height);
  for (let y = 0; y < height; y++) rows.set(pixels.subarray(y * rowSize, (y + 1) * rowSize), y * (1 + rowSize) + 1);
  return Buffer.concat([
    SIGNATURE,
    chunk('IHDR', Buffer.concat([bigEndian(width), bigEndian(height), PIXEL_FORMAT])),
    chunk('IDAT', deflateSync(rows)),
    chunk('IEND', Buffer.of()),
  ]);
}

function chunk(type: string, data: Buffer): Buffer {
  const body = Buffer.concat([Buffer.from(type), data]);
  return Buffer.concat([bigEndian(data.length), body, bigEndian(crc32(body))]);
}

/** Older versions of Node 20 lack `zlib.crc32`, but a gzip stream ends with the same sum and a length. */
function crc32(bytes: Buffer): number {
  const stream = gzipSync(bytes, { level: 0 });
  return stream.readUInt32LE(stream.length - 8);
}

function bigEndian(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}
