/** A recording, wherever it is kept. */
export interface Sound {
  readonly seconds: number;
  /** Undefined when its audio is missing. */
  read(): Promise<Uint8Array | undefined>;
}

/** Gives the function that stops it. Unless it is stopped, `onEnd` hears whether it could be played. */
export function playSound(sound: Pick<Sound, 'read'>, onEnd: (played: boolean) => void): () => void {
  const player = new Audio();
  let isOver = false;
  const stop = (): void => {
    isOver = true;
    player.pause();
    URL.revokeObjectURL(player.src);
  };
  const end = (played: boolean): void => {
    if (isOver) return;
    stop();
    onEnd(played);
  };
  const start = async (): Promise<void> => {
    const bytes = await sound.read();
    if (isOver || !bytes) return end(false);
    player.src = URL.createObjectURL(new Blob([bytes as BlobPart]));
    await player.play();
  };
  player.onended = () => end(true);
  player.onerror = () => end(false);
  start().catch(() => end(false));
  return stop;
}
