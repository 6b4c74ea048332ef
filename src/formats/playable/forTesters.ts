import { withoutNote } from '../../markup/notes';
import { emptyProject, type GameObject, type Line, type Project } from '../../project/project';
import { Table } from '../../project/table';

type Change = (text: string) => string;

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** Puts a number in place of each of the game's file paths. The same path always gets the same one. */
export function pathHider({ scripts }: Project): Change {
  const known = scripts.keys().toSorted((one, other) => other.length - one.length);
  const pattern = new RegExp(
    [...known.map(escaped), '(?<=(?:res|user|uid)://)[^"\'\\]\\[\\n]+'].join('|'),
    'g',
  );
  const numbers = new Map<string, string>();
  return (text) =>
    /[/.]/.test(text)
      ? text.replace(pattern, (path) => {
          if (!numbers.has(path)) numbers.set(path, `file${numbers.size + 1}`);
          return numbers.get(path) ?? '';
        })
      : text;
}

function everyText<Value>(value: Value, change: Change): Value {
  return JSON.parse(JSON.stringify(value), (_, each: unknown) =>
    typeof each === 'string' ? change(each) : each,
  );
}

/** Only what playing needs: no comments, playtests, word list or bookkeeping. `hide` takes out the file paths. */
export function forTesters(project: Project, keepsNotes: boolean, hide: Change): Project {
  const { name, verbs, player, language, locales, pixelArt, game, variables } = project;
  const shown = keepsNotes ? (text: string): string => text : withoutNote;
  const lineOf = ({ translations, ...line }: Line): Line => ({
    ...line,
    text: shown(line.text),
    translations: translations?.map(({ locale, text }) => ({ locale, text: shown(text), source: '' })),
  });
  const objectOf = ({ origin, needsNothing: _, ...object }: GameObject): GameObject => ({
    ...object,
    origin: origin && { handlers: origin.handlers, setup: origin.setup },
  });
  const objects = [...project.objects].map(([path, object]) => [path, objectOf(object)] as const);
  return {
    ...emptyProject(name),
    ...{ verbs, player, language, locales, pixelArt, variables },
    game: game && { gui: game.gui, setup: game.setup && everyText(game.setup, hide) },
    objects: Table.of(everyText(objects, hide)),
    scripts: Table.of(everyText([...project.scripts], hide)),
    answers: Table.of(everyText([...project.answers], hide)),
    pools: Table.of(
      [...project.pools].map(([address, pool]) => [address, { ...pool, lines: pool.lines.map(lineOf) }]),
    ),
  };
}
