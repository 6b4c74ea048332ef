import { TOOL_NAMES } from '../../project/game/leftOut';
import type { LeftOut } from '../../project/game/link';
import { counted } from '../../project/labels';
import { unlessUnreadable } from '../fileText';
import type { GameFiles } from '../resource/gameFiles';
import { wordsInDataFiles } from './dataFiles';
import type { Game } from './loadGame';
import type { Omission } from './report';
import type { Tables } from './tables';

/** Each tool's files, and the rows of them that hold no words. */
const TOOLS: readonly (readonly [kind: keyof typeof TOOL_NAMES, file: RegExp, notWords: RegExp])[] = [
  ['yarn', /\.yarn$/, /^(<<|\/\/|===|---|#|(title|tags|position|colorID|tracking|when):)/],
  ['ink', /\.ink$/, /^(=|~|->|\/\/|VAR |CONST |LIST |INCLUDE |EXTERNAL |TODO|\{|\})/],
  ['dialogueManager', /\.dialogue$/, /^(~|=>|#|(do!?|set|if|elif|else|while|match|when|import|using)\b)/],
  ['dialogic', /\.dtl$/, /^(\[|#|(set|if|elif|else|join|leave|update|label|jump|return|do|audio)\b)/],
];

/** The places of a file are listed together: `game/hints.gd:4, 9`. */
function byFile(places: readonly string[]): [string, string[]][] {
  const files = new Map<string, string[]>();
  for (const place of places) {
    const colon = place.lastIndexOf(':');
    const path = place.slice(0, colon);
    files.set(path, [...(files.get(path) ?? []), place.slice(colon + 1)]);
  }
  return [...files];
}

/** Most binary resources are animations or art. A dialog's, or one of a type of the game's own, may hold words. */
async function mayHoldWords(files: GameFiles, path: string): Promise<boolean> {
  if (path.startsWith('game/dialogs/')) return true;
  const bytes = await unlessUnreadable(() => {}, files.folder.read(path));
  return /^RSRC.{24}Resource\0/s.test(String.fromCharCode(...(bytes?.subarray(0, 40) ?? [])));
}

/** The game's text that does not come in: counted for the project, and named for the report. */
export async function leftOutOf(
  files: GameFiles,
  game: Game,
  tables: Tables,
  strays: readonly string[],
): Promise<{ leftOut: LeftOut[]; omissions: Omission[] }> {
  const leftOut: LeftOut[] = [];
  const reasons: string[] = [];
  for (const [kind, file, notWords] of TOOLS) {
    let total = 0;
    for (const path of game.paths.filter((each) => file.test(each))) {
      const rows = ((await unlessUnreadable(() => {}, files.text(path))) ?? '')
        .split('\n')
        .map((row) => row.trim());
      const count = rows.filter((row) => /\p{L}/u.test(row) && !notWords.test(row)).length;
      reasons.push(`${path}: ${counted(count, 'line')} for ${TOOL_NAMES[kind]}.`);
      total += count;
    }
    leftOut.push({ kind, count: total });
  }
  const csharp = game.paths.filter((path) => path.endsWith('.cs'));
  reasons.push(...csharp.map((path) => `${path} is C#, and only GDScript is read.`));
  const binary: string[] = [];
  for (const path of game.paths)
    if (path.endsWith('.res') && (await mayHoldWords(files, path))) binary.push(path);
  reasons.push(
    ...binary.map((path) => `${path} is binary, so any text in it cannot be read. Save it as text in Godot.`),
  );
  const data = await wordsInDataFiles(files, game, tables);
  reasons.push(
    ...data.map(
      ([path, count]) => `${path}: ${counted(count, 'text')} in a data file, which has to be edited by hand.`,
    ),
  );
  for (const [path, rows] of byFile(strays)) {
    const places = [...new Set(rows)];
    reasons.push(
      `${path}: ${counted(rows.length, 'text')} that could not be followed to the screen, at line${places.length > 1 ? 's' : ''} ${places.join(', ')}.`,
    );
  }
  leftOut.push(
    { kind: 'csharp', count: csharp.length },
    {
      kind: 'unreadable',
      count:
        game.unread.length +
        binary.length +
        game.scripts.filter(({ script }) => script.faultLine !== undefined).length +
        game.things.filter(({ unreadFolder }) => unreadFolder).length,
    },
    { kind: 'unfollowed', count: strays.length },
    { kind: 'data', count: data.reduce((sum, [, count]) => sum + count, 0) },
  );
  const faulty = game.scripts.flatMap(({ script: { path, faultLine, linesAbove = 0 } }): Omission[] =>
    faultLine === undefined
      ? []
      : [
          {
            kind: 'unreadable',
            reason: `${path} has a mistake at line ${faultLine + linesAbove}, so its lines are only shown, and some may be missing.`,
          },
        ],
  );
  return {
    leftOut: leftOut.filter(({ count }) => count > 0),
    omissions: [...faulty, ...reasons.map((reason): Omission => ({ kind: 'speech', reason }))],
  };
}
