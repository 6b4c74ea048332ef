import { counted } from '../../project/labels';
import type { Conflict } from '../../project/merge';
import type { GameObject, Line, Pool, Project } from '../../project/project';
import type { Words } from './cells';

/** One way in which a game's words differ from a project's. A side that lacks the thing has no text. */
export interface News {
  /** A pool's address, an object's path, or `''` for the project as a whole. */
  readonly place: string;
  /** In a writer's words: `line`, `fr translation`, `settings`. */
  readonly subject: string;
  readonly before: string | undefined;
  readonly after: string | undefined;
}

const settingsOf = ({ mode, speaker, walk, face }: Pool): string =>
  [mode, speaker, walk && 'walks there', face && 'turns to it'].filter(Boolean).join(', ');

const titleOf = (object: GameObject | undefined): string | undefined => object?.title;

/** What turns `before` into `after`. A line that has only moved is no news. */
export function newsBetween(before: Words, after: Words): News[] {
  const news: News[] = [];
  const add = (place: string, subject: string, was: string | undefined, is: string | undefined): void => {
    if (was !== is) news.push({ place, subject, before: was, after: is });
  };
  const addTranslations = (place: string, ...sides: (Pick<Line, 'translations'> | undefined)[]): void => {
    const [was, is] = sides.map(
      (side) => new Map(side?.translations?.map(({ locale, text }) => [locale, text])),
    );
    for (const locale of new Set([...(was?.keys() ?? []), ...(is?.keys() ?? [])]))
      add(place, `${locale} translation`, was?.get(locale), is?.get(locale));
  };
  const addresses = after.pools.changedKeys(before.pools).sort();
  const [old, now] = [before, after].map(
    ({ pools }) =>
      new Map(addresses.flatMap((address) => pools.get(address)?.lines.map((line) => [line.id, line]) ?? [])),
  ) as [Map<string, Line>, Map<string, Line>];
  for (const address of addresses) {
    const [was, is] = [before.pools.get(address), after.pools.get(address)];
    if (was && is) add(address, 'settings', settingsOf(was), settingsOf(is));
    const gone = was?.lines.filter(({ id }) => !now.has(id)) ?? [];
    for (const { id } of [...(is?.lines ?? []), ...gone]) {
      add(address, 'line', old.get(id)?.text, now.get(id)?.text);
      if (old.has(id) && now.has(id)) addTranslations(address, old.get(id), now.get(id));
    }
  }
  for (const path of after.objects.changedKeys(before.objects).sort()) {
    add(path, 'title', titleOf(before.objects.get(path)), titleOf(after.objects.get(path)));
    addTranslations(path, before.objects.get(path), after.objects.get(path));
  }
  for (const name of after.variables.changedKeys(before.variables).sort())
    add(
      '',
      `variable ${name}`,
      JSON.stringify(before.variables.get(name)),
      JSON.stringify(after.variables.get(name)),
    );
  return news;
}

/** What came in from the game, apart from the conflicts, which are listed by themselves. */
export function newsFromGame(ours: Project, merged: Project, conflicts: readonly Conflict[]): News[] {
  const texts = new Set(
    conflicts.flatMap(({ place, ours: own, theirs }) => [`${place}\n${own}`, `${place}\n${theirs}`]),
  );
  const rivals = new Set(
    conflicts.flatMap(
      ({ place }) =>
        merged.pools.get(place)?.lines.flatMap(({ rival, text }) => (rival ? [`${place}\n${text}`] : [])) ??
        [],
    ),
  );
  return newsBetween(ours, merged).filter(
    ({ place, before, after }) =>
      after === undefined ||
      !(texts.has(`${place}\n${after}`) || (before === undefined && rivals.has(`${place}\n${after}`))),
  );
}

export type NewsKind = 'added' | 'changed' | 'removed';

export const kindOfNews = ({ before, after }: News): NewsKind =>
  before === undefined ? 'added' : after === undefined ? 'removed' : 'changed';

/** `2 lines added, 1 line reworded` */
export function countNews(news: readonly News[]): string {
  const counts = new Map<string, number>();
  for (const each of news) {
    const noun =
      each.subject === 'settings'
        ? 'pool'
        : (/line|translation|title|variable/.exec(each.subject)?.[0] ?? '');
    const kind = kindOfNews(each);
    const label = `${noun} ${kind === 'changed' && noun === 'line' ? 'reworded' : kind}`;
    counts.set(label, (counts.get(label) ?? 0) + 1);
  }
  return [...counts]
    .map(([label, count]) => label.replace(/^\w+/, (noun) => counted(count, noun)))
    .join(', ');
}
