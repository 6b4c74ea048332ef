import { createEncoder } from 'wasm-media-encoders';
import oggUrl from 'wasm-media-encoders/wasm/ogg?url';
import { InputError } from '../../../project/inputError';
import { trimSilence } from '../../../project/voice/trimSilence';

const RATE = 44_100;
const SAMPLES_AT_ONCE = 16_384;

const REFUSALS = new Map([
  [
    'NotAllowedError',
    'The browser did not let Linepool use the microphone. Allow it from the icon in the address bar, and try again.',
  ],
  ['NotFoundError', 'No microphone was found. Plug one in, and try again.'],
]);

export class Microphone {
  private readonly context = new AudioContext();
  private readonly meter = this.context.createAnalyser();
  private readonly levels = new Float32Array(this.meter.fftSize);

  private constructor(private readonly stream: MediaStream) {
    this.context.createMediaStreamSource(stream).connect(this.meter);
  }

  static async open(): Promise<Microphone> {
    if (!navigator.mediaDevices)
      throw new InputError('Browsers allow the microphone only on localhost and on https pages.');
    // What helps a call makes a take sound like one.
    const audio = { echoCancellation: false, noiseSuppression: false, autoGainControl: false };
    const stream = await navigator.mediaDevices.getUserMedia({ audio }).catch(({ name }: DOMException) => {
      throw new InputError(
        REFUSALS.get(name) ?? 'The microphone could not be started. Another program may be using it.',
      );
    });
    return new Microphone(stream);
  }

  /** From 0 to 1. */
  level(): number {
    this.meter.getFloatTimeDomainData(this.levels);
    return this.levels.reduce((peak, sample) => Math.max(peak, Math.abs(sample)), 0);
  }

  /** Gives the function that ends the take. It gives what was heard, even if the microphone was pulled out. */
  record(): () => Promise<Blob> {
    const recorder = new MediaRecorder(this.stream, { audioBitsPerSecond: 192_000 });
    const pieces: Blob[] = [];
    recorder.ondataavailable = ({ data }) => pieces.push(data);
    const stopped = new Promise((resolve) => recorder.addEventListener('stop', resolve));
    recorder.start();
    return async () => {
      recorder.stop();
      await stopped;
      return new Blob(pieces);
    };
  }

  close(): void {
    for (const track of this.stream.getTracks()) track.stop();
    void this.context.close();
  }
}

/** A take as Ogg Vorbis with its silence trimmed, since Godot cannot play what a browser records. */
export async function finishTake(heard: Blob): Promise<Uint8Array> {
  const decoded = await new OfflineAudioContext(1, 1, RATE)
    .decodeAudioData(await heard.arrayBuffer())
    .catch(() => undefined);
  // An interface with two inputs may have the microphone on either.
  const channels = Array.from(
    { length: decoded?.numberOfChannels ?? 0 },
    (_, index) => decoded?.getChannelData(index) as Float32Array,
  );
  const energy = (channel: Float32Array): number => channel.reduce((sum, sample) => sum + sample * sample, 0);
  const [loudest = new Float32Array()] = channels.sort((one, other) => energy(other) - energy(one));
  const samples = trimSilence(loudest, RATE);
  if (samples.length === 0)
    throw new InputError('Nothing was heard, so no take was kept. Check that the microphone is on.');
  const encoder = await createEncoder('audio/ogg', await (await fetch(oggUrl)).arrayBuffer());
  encoder.configure({ sampleRate: RATE, channels: 1, vbrQuality: 5 });
  const pieces: BlobPart[] = [];
  for (let at = 0; at < samples.length; at += SAMPLES_AT_ONCE)
    pieces.push(encoder.encode([samples.subarray(at, at + SAMPLES_AT_ONCE)]).slice());
  pieces.push(encoder.finalize().slice());
  return new Uint8Array(await new Blob(pieces).arrayBuffer());
}
