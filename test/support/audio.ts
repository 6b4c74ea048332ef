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
