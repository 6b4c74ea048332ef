const WINDOW_SECONDS = 0.01;
/** A sound shorter than this, such as the key that began the take, is not speech. */
const LEAST_WINDOWS = 6;
const [BEFORE_SECONDS, AFTER_SECONDS] = [0.12, 0.2];
/** Speech is louder than this share of the take's loudest moment, and than a quiet room. */
const [LEAST_SHARE, LEAST_LEVEL] = [0.05, 0.003];

/** Where the first stretch of loud windows that is long enough begins. -1 when there is none. */
function firstSpeech(loud: readonly boolean[]): number {
  let run = 0;
  const end = loud.findIndex((isLoud) => {
    run = isLoud ? run + 1 : 0;
    return run === LEAST_WINDOWS;
  });
  return end < 0 ? -1 : end + 1 - LEAST_WINDOWS;
}

/** A take without the silence at its ends. It is empty when nothing was said. */
export function trimSilence(samples: Float32Array, rate: number): Float32Array {
  const size = Math.round(rate * WINDOW_SECONDS);
  const levels = Array.from({ length: Math.floor(samples.length / size) }, (_, index) =>
    Math.sqrt(
      samples.subarray(index * size, (index + 1) * size).reduce((sum, each) => sum + each * each, 0) / size,
    ),
  );
  // The loudest moment that lasts, since a key can be louder than the voice.
  const loudest = levels.toSorted((one, other) => other - one)[LEAST_WINDOWS - 1] ?? 0;
  const loud = levels.map((level) => level >= Math.max(LEAST_LEVEL, loudest * LEAST_SHARE));
  const start = firstSpeech(loud);
  if (start < 0) return samples.subarray(0, 0);
  const end = loud.length - firstSpeech(loud.toReversed());
  return samples.subarray(
    Math.max(0, start * size - BEFORE_SECONDS * rate),
    end * size + AFTER_SECONDS * rate,
  );
}
