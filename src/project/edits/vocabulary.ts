import type { ReferenceKind } from '../../markup/walk';
import { CHARACTERS, ownerPath } from '../../playback/address';
import { BUILT_IN_VARIABLES, variablesSetIn } from '../check/variables';
import { InputError } from '../inputError';
import type { Edit, Project, Value } from '../project';
import { checkWord } from './names';
import { addObject, moveObject } from './objects';
import { renameUses } from './renameUses';

function checkNewEmotion(project: Project, name: string): void {
  checkWord(name, 'An emotion');
  if (project.emotions.includes(name)) throw new InputError(`There is already an emotion “${name}”.`);
}

function checkNewVariable(project: Project, name: string): void {
  checkWord(name, 'A variable’s name');
  if (BUILT_IN_VARIABLES.includes(name))
    throw new InputError(`$${name} is built in, so it needs another name.`);
  if (project.variables.has(name)) throw new InputError(`There is already a variable $${name}.`);
}

const ownerKind = (kind: 'speaker' | 'item' | 'phrase'): 'character' | 'item' | 'phrase' =>
  kind === 'speaker' ? 'character' : kind;

/** Makes a name known, so that lines can use it. */
export function addName(kind: ReferenceKind, name: string): Edit {
  if (kind !== 'emotion' && kind !== 'variable') return addObject({ kind: ownerKind(kind), name });
  return (project) => {
    if (kind === 'variable') {
      checkNewVariable(project, name);
      return setStartingValue(name, false)(project);
    }
    checkNewEmotion(project, name);
    return { ...project, emotions: [...project.emotions, name].sort() };
  };
}

/** Every use follows. */
export function rename(kind: ReferenceKind, from: string, to: string): Edit {
  if (kind !== 'emotion' && kind !== 'variable') {
    return moveObject(ownerPath({ kind: ownerKind(kind), name: from }), { kind: ownerKind(kind), name: to });
  }
  return (project) =>
    from === to ? project : (kind === 'emotion' ? renameEmotion : renameVariable)(project, from, to);
}

function renameEmotion(project: Project, from: string, to: string): Project {
  checkNewEmotion(project, to);
  const faces = project.objects.keysStartingWith(CHARACTERS).map((path) => {
    const object = project.objects.get(path);
    if (!object?.portraits?.some(({ emotion }) => emotion === from)) return [path, object] as const;
    const portraits = object.portraits.map((each) =>
      each.emotion === from ? { ...each, emotion: to } : each,
    );
    return [path, { ...object, portraits }] as const;
  });
  return {
    ...renameUses(project, 'emotion', from, to),
    emotions: [...project.emotions.filter((each) => each !== from), to].sort(),
    objects: project.objects.withAll(faces),
  };
}

function renameVariable(project: Project, from: string, to: string): Project {
  if (BUILT_IN_VARIABLES.includes(from)) throw new InputError(`$${from} is built in, so it keeps its name.`);
  checkNewVariable(project, to);
  if (project.pools.values().some((pool) => variablesSetIn(pool).includes(to))) {
    throw new InputError(`A line already sets a variable $${to}.`);
  }
  const variables = project.variables.withAll([
    [from, undefined],
    [to, project.variables.get(from)],
  ]);
  return { ...renameUses(project, 'variable', from, to), variables };
}

/** `undefined` takes the variable off the list. Lines that use it stay as they are. */
export function setStartingValue(name: string, value: Value | undefined): Edit {
  return (project) => {
    const variables = project.variables.withAll([[name, value]]);
    return variables === project.variables ? project : { ...project, variables };
  };
}

/** Lines that use it stay as they are. */
export function removeEmotion(name: string): Edit {
  return (project) => ({ ...project, emotions: project.emotions.filter((each) => each !== name) });
}
