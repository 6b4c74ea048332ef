import { InputError } from '../../project/inputError';

/** A sound that both Godot and a browser can play. */
export interface Audio {
  /** By what the file holds, whatever it is called. */
  readonly ending: 'wav' | 'ogg' | 'mp3';
  readonly seconds: number;
  readonly bytes: Uint8Array;
}

const ADVICE = 'Save it as WAV, Ogg Vorbis or MP3.';
const [PCM, FLOAT, EXTENSIBLE] = [1, 3, 0xfffe];

const ascii = (bytes: Uint8Array, start: number, length = 4): string =>
  String.fromCharCode(...bytes.subarray(start, start + length));
const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);

/** Gives the file a plain head, since Godot reads neither the longer head of studio files nor one with no sizes. */
function plainWav(format: Uint8Array, code: number, samples: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(44 + samples.length);
  const view = viewOf(bytes);
  bytes.set(new TextEncoder().encode('RIFF....WAVEfmt ....................data'));
  view.setUint32(4, bytes.length - 8, true);
  view.setUint32(16, 16, true);
  bytes.set(format, 20);
  view.setUint16(20, code, true);
  view.setUint32(40, samples.length, true);
  bytes.set(samples, 44);
  return bytes;
}

function readWav(bytes: Uint8Array): Audio {
  const view = viewOf(bytes);
  let [at, format] = [12, -1];
  for (; ascii(bytes, at) !== 'data'; at += 8 + Math.ceil(view.getUint32(at + 4, true) / 2) * 2) {
    if (ascii(bytes, at) === 'fmt ') format = at + 8;
  }
  if (format < 0) throw new RangeError();
  const short = (offset: number): number => view.getUint16(format + offset, true);
  const code = short(0) === EXTENSIBLE ? short(24) : short(0);
  if (code !== PCM && code !== FLOAT)
    throw new InputError('It is a compressed WAV file, which Godot cannot play. Save it as PCM.');
  if (short(2) > 2) throw new InputError(`It has ${short(2)} channels. Godot plays mono and stereo.`);
  const stated = view.getUint32(at + 4, true);
  // A program that writes to a pipe cannot go back to fill in the size.
  const hasSize = stated !== 0 && stated < 0x7fff0000;
  const samples = bytes.subarray(at + 8, hasSize ? at + 8 + stated : undefined);
  const perSecond = (view.getUint32(format + 4, true) * short(2) * short(14)) / 8;
  if ((hasSize && samples.length < stated) || perSecond === 0) throw new RangeError();
  const isPlain = hasSize && code === short(0);
  return {
    ending: 'wav',
    seconds: samples.length / perSecond,
    bytes: isPlain ? bytes : plainWav(bytes.subarray(format, format + 16), code, samples),
  };
}

function readOgg(bytes: Uint8Array): Audio {
  const view = viewOf(bytes);
  const first = 27 + view.getUint8(26);
  if (ascii(bytes, first, 7) !== '\x01vorbis') {
    view.getUint32(first + 4);
    const kind = ascii(bytes, first) === 'Opus' ? 'Ogg Opus' : 'Ogg, but not Vorbis';
    throw new InputError(`It is ${kind}, which Godot cannot play. ${ADVICE}`);
  }
  // The last page says so, and counts the samples.
  for (let at = 0; ascii(bytes, at) === 'OggS'; ) {
    const segments = bytes.subarray(at + 27, at + 27 + view.getUint8(at + 26));
    const end = at + 27 + view.getUint8(at + 26) + segments.reduce((sum, size) => sum + size, 0);
    if (view.getUint8(at + 5) & 4 && end <= bytes.length) {
      return {
        ending: 'ogg',
        seconds: Number(view.getBigUint64(at + 6, true)) / view.getUint32(first + 12, true),
        bytes,
      };
    }
    at = end;
  }
  throw new RangeError();
}

const KILOBITS = [
  [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160],
  [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320],
];

function mp3Frame(bytes: Uint8Array, at: number): { size: number; seconds: number } | undefined {
  const [mark, kind = 0, rates = 0] = [bytes[at], bytes[at + 1], bytes[at + 2]];
  if (mark !== 0xff || (kind & 0xe6) !== 0xe2) return undefined;
  const version = (kind >> 3) & 3;
  const kilobits = KILOBITS[version === 3 ? 1 : 0]?.[rates >> 4];
  const rate = ([44_100, 48_000, 32_000][(rates >> 2) & 3] ?? 0) * ([0.25, 0, 0.5, 1][version] ?? 0);
  if (!kilobits || !rate) return undefined;
  const samples = version === 3 ? 1152 : 576;
  return {
    size: Math.floor((samples * kilobits * 125) / rate) + ((rates >> 1) & 1),
    seconds: samples / rate,
  };
}

function readMp3(bytes: Uint8Array): Audio | undefined {
  const hasTag = ascii(bytes, 0, 3) === 'ID3';
  let at = hasTag ? 10 + bytes.subarray(6, 10).reduce((size, part) => size * 128 + part, 0) : 0;
  while (bytes[at] === 0) at++;
  const start = at;
  let [seconds, count] = [0, 0];
  for (
    let frame = mp3Frame(bytes, at);
    frame && at + frame.size <= bytes.length;
    frame = mp3Frame(bytes, at)
  ) {
    [at, seconds, count] = [at + frame.size, seconds + frame.seconds, count + 1];
  }
  if (count < 2 && !hasTag && !mp3Frame(bytes, start)) return undefined;
  // Most encoders begin with a frame that counts the others.
  const mark = ascii(bytes, start, 42).search(/Xing|Info/);
  const stated =
    mark >= 0 && (bytes[start + mark + 7] ?? 0) & 1 ? viewOf(bytes).getUint32(start + mark + 8) : 0;
  if (count < 2 || count < stated - 1) throw new RangeError();
  return { ending: 'mp3', seconds, bytes };
}

function readAny(bytes: Uint8Array): Audio {
  if (bytes.length === 0) throw new InputError('It is empty.');
  if (ascii(bytes, 0) === 'RIFF' && ascii(bytes, 8) === 'WAVE') return readWav(bytes);
  if (ascii(bytes, 0) === 'OggS') return readOgg(bytes);
  if (ascii(bytes, 0, 11) === 'version htt')
    throw new InputError('It is a Git LFS pointer. Run git lfs pull to get the sound.');
  const audio = readMp3(bytes);
  if (!audio) throw new InputError(`It is not a sound that Godot can play. ${ADVICE}`);
  return audio;
}

/** Checks a file's structure and measures it, without decoding it. */
export function readAudio(bytes: Uint8Array): Audio {
  try {
    const audio = readAny(bytes);
    if (audio.seconds === 0) throw new InputError('It holds no sound.');
    if (!Number.isFinite(audio.seconds)) throw new RangeError();
    return audio;
  } catch (error) {
    throw error instanceof RangeError ? new InputError('It is damaged or cut off.') : error;
  }
}
