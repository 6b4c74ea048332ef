import {
  ANY_ITEM,
  GAME,
  joinAddress,
  type OwnerKind,
  PHRASES,
  parseOwner,
  splitAddress,
} from '../../playback/address';
import { namingOf } from '../../playback/title';
import type { Work } from '../../playback/work';
import { addressLabel, ownerLabel } from '../labels';
import type { Project } from '../project';
import { firstAddressOf, poolsOf } from '../verbs/verbState';
import { verbLabel } from '../verbs/verbs';

/** Without case or accents, and with a space wherever a word starts: `OldCafé` is ` old cafe`. */
function folded(text: string): string {
  const spaced = text.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
  return ` ${spaced
    .normalize('NFD')
    .replace(/\p{Mn}/gu, '')
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ')
    .trim()}`;
}

export const typedWords = (typed: string): string[] => folded(typed).split(' ').filter(Boolean);

function wordScore(word: string, text: string): number {
  if (text === ` ${word}`) return 8;
  if (text.startsWith(` ${word}`)) return 6;
  if (text.includes(` ${word}`)) return 4;
  return text.replaceAll(' ', '').includes(word) ? 2 : 0;
}

/** How well typed words fit a name, with `context` counting for less. 0 when a word is in neither. */
export function matchScore(words: readonly string[], name: string, context = ''): number {
  const [first, second] = [folded(name), folded(context)];
  const scores = words.map((word) => wordScore(word, first) || Math.min(1, wordScore(word, second)));
  return scores.includes(0) ? 0 : scores.reduce((sum, score) => sum + score, 1);
}

export interface Destination {
  readonly address: string;
  readonly kind: OwnerKind;
  readonly label: string;
  readonly detail: string;
  readonly score: number;
}

const MAX_DESTINATIONS = 30;

/** The objects, phrases and fallbacks that fit best. Further words may name a verb: `crate look`. */
export function* findDestinations(project: Project, typed: string): Work<Destination[], Destination[]> {
  const words = typedWords(typed);
  const best: Destination[] = [];
  const offer = (score: number, make: () => Omit<Destination, 'score'>): void => {
    if (score <= (best[MAX_DESTINATIONS - 1]?.score ?? 0)) return;
    const place = best.findIndex((each) => each.score < score);
    best.splice(place < 0 ? best.length : place, 0, { ...make(), score });
    best.splice(MAX_DESTINATIONS);
  };
  for (const path of [...project.objects.keys(), ...project.pools.keysStartingWith(PHRASES), GAME]) {
    const { kind = 'game', name = '', room } = parseOwner(path) ?? {};
    const { title } = namingOf(project, path);
    const names = title && title !== name ? `${name} ${title}` : name;
    const detail =
      kind === 'prop' || kind === 'hotspot' ? `${kind} in ${room}` : kind === 'game' ? 'fallbacks' : kind;
    const score = matchScore(words, names, detail);
    offer(score, () => ({
      address: firstAddressOf(project, path),
      kind,
      label: kind === 'room' ? name : ownerLabel(path),
      detail,
    }));
    const rest =
      words.length > 1 && score === 0
        ? words.filter((word) => matchScore([word], names, detail) === 0)
        : words;
    if (kind !== 'phrase' && rest.length < words.length) {
      const own = matchScore(
        words.filter((word) => !rest.includes(word)),
        names,
        detail,
      );
      for (const verb of verbsOf(project, path)) {
        const address = joinAddress(path, verb);
        const fit = matchScore(rest, verbLabel(project.verbs, verb));
        offer(fit && own + fit / 10, () => ({
          address,
          kind,
          label: addressLabel(project, address),
          detail,
        }));
      }
    }
    yield best;
  }
  return best;
}

function verbsOf(project: Project, owner: string): Set<string> {
  const written = poolsOf(project, owner).map((address) => splitAddress(address).verb);
  return new Set([...project.verbs.map(({ id }) => id), ANY_ITEM, ...written]);
}
