/** A WAV file of a tone. Another pitch gives another file. `silence` is added before and after it. */
export function wav(seconds = 0.1, { pitch = 440, rate = 8000, silence = 0 } = {}) {
  const [quiet, loud] = [Math.round(silence * rate), Math.round(seconds * rate)];
  const size = 2 * (loud + 2 * quiet);
  const file = Buffer.alloc(44 + size);
  file.write('RIFF....WAVEfmt ');
  file.writeUInt32LE(36 + size, 4);
  file.writeUInt32LE(16, 16);
  file.writeUInt16LE(1, 20);
  file.writeUInt16LE(1, 22);
  file.writeUInt32LE(rate, 24);
  file.writeUInt32LE(2 * rate, 28);
  file.writeUInt16LE(2, 32);
  file.writeUInt16LE(16, 34);
  file.write('data', 36);
  file.writeUInt32LE(size, 40);
  for (let at = 0; at < loud; at++)
    file.writeInt16LE(
      Math.round(12_000 * Math.sin((2 * Math.PI * pitch * at) / rate)),
      44 + 2 * (quiet + at),
    );
  return file;
}

/** A tone as Ogg Vorbis or MP3, from a real encoder. */
export async function encoded(kind, seconds = 0.5, sampleRate = 44_100) {
  const { createMp3Encoder, createOggEncoder } = await import('wasm-media-encoders');
  const encoder = await (kind === 'ogg' ? createOggEncoder() : createMp3Encoder());
  encoder.configure({ sampleRate, channels: 1 });
  const tone = Float32Array.from({ length: seconds * sampleRate }, (_, at) => 0.4 * Math.sin(at / 16));
  return Buffer.concat([Buffer.from(encoder.encode([tone])), Buffer.from(encoder.finalize())]);
}

/** `wav`'s tone with the longer head that studio programs write, after a chunk of odd length. */
export function studioWav(seconds) {
  const plain = wav(seconds);
  const format = Buffer.concat([
    plain.subarray(12, 36),
    Buffer.from('16001000040000000100000000001000800000aa00389b71', 'hex'),
  ]);
  format.writeUInt32LE(40, 4);
  format.writeUInt16LE(0xfffe, 8);
  const file = Buffer.concat([
    plain.subarray(0, 12),
    Buffer.from('bext\x03\0\0\0abc\0'),
    format,
    plain.subarray(36),
  ]);
  file.writeUInt32LE(file.length - 8, 4);
  return file;
}
