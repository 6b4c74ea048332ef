import {
  CHARACTERS,
  characterPath,
  ITEMS,
  isCharacter,
  nameOf,
  ownerPath,
  roomPath,
} from '../../playback/address';
import { addObject } from '../edits/objects';
import { characterNames, roomContents } from '../library';
import type { Edit, Project } from '../project';
import { addVisitor, setBackground, setPicture, setPortrait } from './edits';
import type { Point } from './look';
import type { Picture } from './pictures';

/** A picture that the writer brought, and what it is to be. */
export interface Use {
  /** The file's name, without its ending. */
  readonly name: string;
  readonly picture: Picture;
  readonly as: 'newRoom' | 'background' | 'newProp' | 'picture' | 'portrait';
  /** For `picture` and `portrait`. */
  readonly path?: string;
  readonly emotion?: string;
}

const key = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '');

/** `Old crate` for `old_crate`. */
export function objectName(fileName: string): string {
  const words = fileName.replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ').trim() || 'Picture';
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** What can be given a picture while this room is on show. */
export function picturable(project: Project, room: string | undefined): string[] {
  const { objects } = project;
  return [
    ...(room ? roomContents(project, room) : []),
    ...objects.keysStartingWith(CHARACTERS),
    ...objects.keysStartingWith(ITEMS),
  ];
}

/** By its name, as in `crate.png` and `mara_sad.png`, then by what it was dropped on, then by its shape. */
export function guessUse(
  project: Project,
  room: string | undefined,
  name: string,
  picture: Picture,
  droppedOn?: string,
): Use {
  const wanted = key(name);
  const use = { name, picture };
  const path = picturable(project, room).find((each) => key(nameOf(each)) === wanted);
  if (path) return { ...use, as: 'picture', path };
  for (const character of characterNames(project).filter((each) => wanted.startsWith(key(each)))) {
    const rest = wanted.slice(key(character).length).replace(/portrait|face/, '');
    const emotion =
      project.emotions.find((each) => key(each) === rest) ??
      (/^(neutral|normal)?$/.test(rest) ? '' : undefined);
    if (emotion !== undefined) return { ...use, as: 'portrait', path: characterPath(character), emotion };
  }
  const [width, height] = picture.size;
  const isScenery =
    /background|backdrop|(^|[^a-z])bg($|[^a-z])/i.test(name) || (width >= 320 && width >= height * 1.3);
  if (room === undefined) return { ...use, as: 'newRoom' };
  if (isScenery || wanted === key(room)) return { ...use, as: 'background' };
  return droppedOn ? { ...use, as: 'picture', path: droppedOn } : { ...use, as: 'newProp' };
}

/** Backgrounds go first, since they set the scale. With no room on show, the first new one takes the props. */
export function applyUses(uses: readonly Use[], shownRoom: string | undefined, at?: Point): Edit {
  const rank = ({ as }: Use): number => (as === 'newRoom' ? 0 : as === 'background' ? 1 : 2);
  return (before) => {
    let project = before;
    let room = shownRoom;
    const apply = (edit: Edit): void => {
      project = edit(project);
    };
    for (const { as, name: fileName, picture, path = '', emotion = '' } of uses.toSorted(
      (a, b) => rank(a) - rank(b),
    )) {
      const name = objectName(fileName);
      if (as === 'newRoom') apply(addObject({ kind: 'room', name, room: name }));
      if (as === 'newRoom') room ??= name;
      if (as === 'newProp') apply(addObject({ kind: 'prop', name, room }));
      if (as === 'newRoom' || as === 'background')
        apply(setBackground(as === 'newRoom' ? name : (room ?? ''), picture));
      else if (as === 'portrait') apply(setPortrait(path, emotion, picture));
      else
        apply(
          setPicture(as === 'newProp' ? ownerPath({ kind: 'prop', room, name }) : path, picture, room, at),
        );
      if (as !== 'picture' || !room || !isCharacter(path)) continue;
      const visitors = project.objects.get(roomPath(room))?.visitors ?? [];
      if (!visitors.some(({ character }) => character === nameOf(path)))
        apply(addVisitor(room, nameOf(path)));
    }
    return project;
  };
}
