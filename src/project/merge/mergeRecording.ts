import { type Recording, type Take, wordsOfTake } from '../voice/recording';
import { mapVersions, plainSide, type Versions } from './decisions';
import { mergeKeyed, mergeNames } from './mergeLists';

/** Both sides' takes are kept, so there is nothing to ask. Where both chose a take, ours is heard. */
export function mergeRecording(versions: Versions<Recording | undefined>): Recording | undefined {
  const { ours, theirs } = versions;
  if (!ours || !theirs) return ours ?? theirs;
  const { chosen: _, ...kept } = ours;
  const takes = mergeKeyed<Take>(
    mapVersions(versions, (side) => side?.takes.map((take) => ({ ...take, words: wordsOfTake(side, take) }))),
    ({ file }) => file,
    (_file, each) => {
      const side = plainSide(each);
      return side ? each[side] : (each.ours ?? each.theirs);
    },
  );
  const choices = mapVersions(versions, (side) => side?.chosen);
  const chosen = choices[plainSide(choices) ?? 'ours'];
  const removed = mergeNames(mapVersions(versions, (side) => side?.removed));
  return {
    ...kept,
    ...(removed && { removed }),
    takes: (takes ?? []).map(({ words, ...take }) => (words === kept.words ? take : { ...take, words })),
    ...(chosen !== undefined && { chosen }),
  };
}
