import { PLAYER } from '../../markup/cast';
import { noteOf } from '../../markup/notes';
import { parseResponse } from '../../markup/parseResponse';
import { isPhrase, isRoom, nameOf, parseOwner, splitAddress } from '../../playback/address';
import { titleLineOf } from '../../playback/title';
import { addressLabel } from '../../project/labels';
import {
  needsReview,
  needsTranslating,
  translationOf,
  wordingOf,
} from '../../project/languages/translations';
import { castOf } from '../../project/library';
import type { Line, Project, Translation } from '../../project/project';
import { poolsOf } from '../../project/verbs/verbState';

/** One thing to translate: a line, or the name that `{$object}` says. */
export interface Unit {
  /** A line's id, or an object's path. */
  readonly id: string;
  /** A pool's address, or an object's path. */
  readonly place: string;
  readonly wording: string;
  readonly context: string;
  readonly note: string;
  readonly translation: Translation | undefined;
  readonly needsReview: boolean;
}

/** `Pier › Crate · Look at` */
export function placeLabel(project: Pick<Project, 'verbs'>, address: string): string {
  const owner = parseOwner(splitAddress(address).owner);
  return (owner?.room && owner.kind !== 'room' ? `${owner.room} › ` : '') + addressLabel(project, address);
}

/** Where a line is said, and when. */
export function lineContext(label: string, { text }: Line, index: number, count: number): string {
  const tags = text.includes('#') ? parseResponse(text, undefined).tags : [];
  const conditions = tags
    .filter(({ kind }) => kind === 'if' || kind === 'else' || kind === 'first')
    .map(({ kind, start, end }) =>
      kind === 'if' ? text.slice(start + 1, end) : kind === 'else' ? 'otherwise' : 'the first time',
    );
  return [label, ...(count > 1 ? [`line ${index + 1} of ${count}`] : []), ...conditions].join(', ');
}

export const saysNames = (text: string): boolean => text.includes('$object') || text.includes('$item');

/** The objects whose names need translating: all that can be clicked if some line says names, and any begun. */
export function namedObjects(project: Project, areNamesSaid: boolean): string[] {
  return project.objects.keys().filter((path) => {
    const { translations, unclickable } = project.objects.get(path) ?? {};
    if (titleLineOf(project, path) || /^(dialogs|scripts)\//.test(path)) return false;
    return translations || (areNamesSaid && !unclickable && !isRoom(path));
  });
}

/** With no locale, nothing is translated yet. */
export function* unitsOf(project: Project, locale = '', only?: string): Generator<Unit> {
  const cast = castOf(project);
  let areNamesSaid = false;
  const state = (
    translation: Translation | undefined,
    text: string,
  ): Pick<Unit, 'translation' | 'needsReview'> => ({
    translation,
    needsReview: !!translation && needsReview(translation, text),
  });
  for (const place of only === undefined ? project.pools.keys() : poolsOf(project, only)) {
    const { lines = [], speaker = PLAYER } = project.pools.get(place) ?? {};
    const label =
      placeLabel(project, place) +
      (isPhrase(place) ? ', used inside other lines' : speaker === PLAYER ? '' : `, said by ${speaker}`);
    for (const [index, line] of lines.entries()) {
      const wording = wordingOf(line.text);
      areNamesSaid ||= saysNames(wording);
      if (!needsTranslating(line, cast)) continue;
      const context = lineContext(label, line, index, lines.length);
      yield {
        id: line.id,
        place,
        wording,
        context,
        note: noteOf(line.text),
        ...state(translationOf(line, locale), line.text),
      };
    }
  }
  for (const path of namedObjects(project, areNamesSaid)) {
    if (only !== undefined && path !== only) continue;
    const object = project.objects.get(path);
    const wording = object?.title || nameOf(path);
    const context = `The name of the ${parseOwner(path)?.kind} ${nameOf(path)}, as {$object} and {$item} say it`;
    yield {
      id: path,
      place: path,
      wording,
      context,
      note: '',
      ...state(translationOf(object, locale), wording),
    };
  }
}
