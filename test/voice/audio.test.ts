import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readAudio } from '../../src/formats/voice/audio';
import { InputError } from '../../src/project/inputError';
import { encoded, studioWav, wav } from '../support/audio';

const files = { wav: wav(0.5), ogg: await encoded('ogg'), mp3: await encoded('mp3') };
const patched = (file, at, bytes) =>
  Buffer.concat([file.subarray(0, at), Buffer.from(bytes), file.subarray(at + bytes.length)]);

it.each(Object.keys(files))('measures a %s file, and keeps its bytes', (kind) => {
  const { ending, seconds, bytes } = readAudio(files[kind]);
  expect([ending, bytes]).toEqual([kind, files[kind]]);
  expect(Math.abs(seconds - 0.5)).toBeLessThan(0.07);
});

it('reads an MP3 with tags at both ends, and at a low rate', async () => {
  const tag = Buffer.from('ID3\x03\0\0\0\0\0\x04abcd', 'latin1');
  const file = Buffer.concat([tag, await encoded('mp3', 2, 22_050), Buffer.from('TAG'.padEnd(128))]);
  expect(Math.abs(readAudio(file).seconds - 2)).toBeLessThan(0.15);
});

it('gives a studio’s WAV, and one with no sizes, the plain head that Godot reads', () => {
  for (const file of [studioWav(0.5), patched(files.wav, 40, [255, 255, 255, 255])])
    expect(Buffer.from(readAudio(file).bytes).equals(files.wav)).toBe(true);
});

it.each([
  ['empty', Buffer.alloc(0)],
  ['no sound', wav(0)],
  ['cut off', files.wav.subarray(0, 999)],
  ['cut off', files.ogg.subarray(0, -20)],
  ['cut off', files.mp3.subarray(0, 50)],
  ['Opus', patched(files.ogg, 28, 'OpusHead')],
  ['compressed', patched(files.wav, 20, [2])],
  ['6 channels', patched(files.wav, 22, [6])],
  ['Git LFS', Buffer.from('version https://git-lfs.github.com/spec/v1\n')],
  ['Save it as WAV', Buffer.from('fLaC and more')],
])('refuses a file with its cause: %s', (cause, file) => {
  expect(() => readAudio(file)).toThrow(cause);
});

it('either reads a mangled file or refuses it in words', () => {
  const property = fc.property(
    fc.constantFrom(...Object.values(files)),
    fc.nat(80),
    fc.uint8Array({ maxLength: 6 }),
    (file, at, bytes) => {
      try {
        expect(readAudio(patched(file, at, bytes)).seconds).toBeGreaterThan(0);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    },
  );
  fc.assert(property, { numRuns: 600 });
});
