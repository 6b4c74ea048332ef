import { type Content, wholeOf } from './disk';
import { headOf, readInput, STANDARD, statOf, writeOutput } from './files';

/**
 * Copies a file that is about to be replaced to `NAME.bak`, or to `NAME.2.bak` and so on, so that no
 * earlier copy is lost. Gives the copy's name, or nothing if there was nothing to lose.
 */
export async function keepCopy(path: string, replacement: Content): Promise<string | undefined> {
  if (path === STANDARD || headOf(path) === '') return undefined;
  const earlier = Buffer.from(await readInput(path));
  if (earlier.equals(Buffer.from(wholeOf(replacement)))) return undefined;
  for (let number = 1; ; number++) {
    const copy = number === 1 ? `${path}.bak` : `${path}.${number}.bak`;
    const taken = statOf(copy);
    if (!taken) await writeOutput(copy, earlier);
    if (!taken || (taken.isFile() && earlier.equals(await readInput(copy)))) return copy;
  }
}
