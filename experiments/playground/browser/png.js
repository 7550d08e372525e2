import { deflateSync } from "node:zlib";

/** @param {Uint8Array} bytes Node.js 18 has no CRC-32 of its own. */
function checksum(bytes) {
  let sum = ~0;
  for (const byte of bytes) {
    sum ^= byte;
    for (let bit = 0; bit < 8; ++bit) sum = (sum >>> 1) ^ (sum & 1 ? 0xedb88320 : 0);
  }
  return ~sum >>> 0;
}

/** @type {(kind: string, data: Buffer) => Buffer} */
function chunk(kind, data) {
  const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(kind), data, Buffer.alloc(4)]);
  bytes.writeUInt32BE(data.length);
  bytes.writeUInt32BE(checksum(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}

/**
 * A PNG file of 8-bit grey, or of grey and alpha.
 *
 * @param {number} rows
 * @param {number} cols
 * @param {(row: number, col: number) => number[]} [samplesAt] Without it the picture is black.
 */
export function png(rows, cols, samplesAt) {
  const channels = samplesAt?.(0, 0).length ?? 1;
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, channels === 2 ? 4 : 0, 0, 0, 0]);
  header.writeUInt32BE(cols, 0);
  header.writeUInt32BE(rows, 4);
  const pitch = 1 + channels * cols;
  const lines = Buffer.alloc(rows * pitch);
  for (let row = 0; samplesAt && row < rows; ++row) {
    for (let col = 0; col < cols; ++col) lines.set(samplesAt(row, col), row * pitch + 1 + channels * col);
  }
  const chunks = [
    chunk("IHDR", header),
    chunk("IDAT", deflateSync(lines, { level: 1 })),
    chunk("IEND", Buffer.alloc(0)),
  ];
  return Buffer.concat([Buffer.from("\x89PNG\r\n\x1a\n", "latin1"), ...chunks]);
}
