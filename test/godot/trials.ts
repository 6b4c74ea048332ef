import { nameOf, parseOwner } from '../../src/playback/address';
import { Playthrough } from '../../src/playback/script/playthrough';
import { libraryOf } from '../../src/project/library';

const CLICKS = 3;
const MAX_CHOICES = 5;

/** One thing to play from the game's start, as `play` is asked for it and as `play_game.gd` is. */
export interface Trial {
  readonly name: string;
  readonly address: string;
  readonly options: { clicks: number; room?: string; has?: string[]; choose?: string[] };
  readonly steps: string[];
}

const treeText = (project, path) =>
  JSON.stringify(project.scripts.get(project.objects.get(path).origin?.setup?.script ?? '') ?? {});

function roomOf({ objects }, path) {
  const isVisited = ([, { visitors }]) => visitors?.some(({ character }) => character === nameOf(path));
  const visited = path.startsWith('characters/') && [...objects].find(isVisited);
  return visited ? nameOf(visited[0]) : parseOwner(path).room;
}

const wayTo = (room) => (room ? ['leave', `room:${room}`, 'leave'] : ['leave']);

function clickTrial(project, path, verb, item?): Trial {
  const room = roomOf(project, path);
  const has = [...new Set([item, path.startsWith('items/') && nameOf(path)].filter(Boolean))];
  const command = item && project.verbs.find(({ id }) => id === 'use' || id === 'interact');
  const click = [
    ...wayTo(room),
    ...(command ? [`command:${command.id}`] : []),
    `${item ? `item:${item}` : verb}:${path.split('/').slice(-2).join('/')}`,
  ];
  const address = `${path}:${item ? `item/${item}` : verb}`;
  return {
    name: address,
    address,
    options: { clicks: CLICKS, room, has },
    steps: [...wayTo(room), ...has.map((each) => `take:${each}`), ...Array(CLICKS).fill(click).flat()],
  };
}

/** Every handler that the game has written, with each command and item that its script names. */
export function handlerTrials(project): Trial[] {
  const items = project.objects.keysStartingWith('items/').map(nameOf);
  return [...project.objects].flatMap(([path, { origin }]) =>
    (origin?.handlers ?? []).flatMap(({ verb, via }) => {
      if (via && !treeText(project, path).includes(`Commands.${verb.toUpperCase()}`)) return [];
      if (verb !== 'item') return clickTrial(project, path, verb);
      const others = items.filter((item) => `items/${item}` !== path);
      const named = others.filter((item) => new RegExp(`"(I\\.)?${item}"`).test(treeText(project, path)));
      return (named.length > 0 ? named : others.slice(0, 1)).map((item) =>
        clickTrial(project, path, verb, item),
      );
    }),
  );
}

/** The shortest way to each option that a dialog comes to offer. */
function waysThrough(project, dialog, room) {
  const [ways, open] = [new Map(), [[]]];
  for (const way of open) {
    const playthrough = new Playthrough(libraryOf(project), 1);
    if (room) playthrough.take({ kind: 'enter', room });
    playthrough.take({ kind: 'talk', dialog });
    for (const option of way) playthrough.take({ kind: 'choose', option });
    const { waiting } = playthrough;
    for (const { id, text } of waiting?.kind === 'choice' ? waiting.options : []) {
      const key = `${waiting.dialog ?? text} ${id}`;
      if (ways.has(key)) continue;
      ways.set(key, [...way, id]);
      if (way.length + 1 < MAX_CHOICES) open.push([...way, id]);
    }
  }
  return ways.size > 0 ? [...ways.values()] : [[]];
}

/** Each dialog through each of its options, in the room whose scripts start it. */
export function dialogTrials(project): Trial[] {
  return project.objects.keysStartingWith('dialogs/').flatMap((address) => {
    const dialog = nameOf(address);
    const room = project.objects
      .keys()
      .filter((path) => treeText(project, path).includes(`"D.${dialog}.`))
      .map((path) => roomOf(project, path))
      .find(Boolean);
    return waysThrough(project, dialog, room).map((choose) => ({
      name: [address, ...choose].join(' > '),
      address,
      options: { clicks: 1, room, choose },
      steps: [...wayTo(room), `dialog:${dialog}`, ...choose.map((id) => `choose:${id}`)],
    }));
  });
}
