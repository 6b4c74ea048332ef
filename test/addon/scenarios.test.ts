import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { GameCopy } from '../godot/playGame';
import { wav } from '../support/audio';
import { GodotGame, LINES_AUTOLOAD, resultOf } from '../support/godot';
import { withSayOf22 } from '../support/sayOf22';
import { INNER_NAMES } from './innerNames';
import { clicks } from './scenarios/clicks';
import { FRAMES, scenarioFiles } from './scenarios/files';
import { speech } from './scenarios/speech';
import { translations } from './scenarios/translations';
import { voice } from './scenarios/voice';
import { popochiuFiles, VERSIONS } from './support';
import { projectWith, voicedFiles } from './voicedGame';

const GAMES = process.env.LINEPOOL_GAMES;
/** The last one changes rooms. */
const TOPICS = [speech, translations, voice, clicks];
/** Each game also gets an autoload, such as Game and World, for every name that the addon uses inside. */
const OWN_AUTOLOADS = INNER_NAMES.map((name) => `${name}="*res://own.gd"`).join('\n');

function standIn(version) {
  const files = popochiuFiles({ version, watched: false });
  const settings = files['project.godot'].replace(/^gdscript\/warnings.*\n/gm, '');
  const game = new GodotGame({ ...files, 'project.godot': settings, 'main.tscn': EMPTY_SCENE });
  return { game, args: ['res://main.tscn'] };
}

const EMPTY_SCENE = '[gd_scene format=3]\n\n[node name="Main" type="Node"]\n';

async function real(name, { alter = (_game) => {}, scene = '' } = {}) {
  const game = new GameCopy(join(GAMES, name));
  await game.godot(['--import']);
  alter(game);
  return { game, args: scene ? [scene] : [] };
}

async function filesFor(setting) {
  const pools = Object.assign({}, ...TOPICS.map((topic) => topic.pools(setting)));
  const project = projectWith(pools, { cast: [setting.other].filter((name) => name !== 'Player') });
  const takes = TOPICS.flatMap(({ sounds = [] }) => sounds.map(([words, seconds]) => [words, wav(seconds)]));
  const files = await voicedFiles(project, takes);
  const damaged = takes.find(([words]) => words === 'Damaged.')[1];
  const path = Object.keys(files).find((each) => damaged.equals(files[each]));
  return { ...files, [path]: 'Not a sound.' };
}

const PIER = { room: 'Pier', nextRoom: 'Shed', other: 'Gull' };
const HOUSE = { room: 'House', nextRoom: 'Outside', other: 'Popsy' };
const CAGE = { room: 'WheelRoom', nextRoom: 'CheeseRoom', other: 'Zippy' };
/** It has one character, and has rewritten how Popochiu's bubble types and closes. */
const PORT = { room: 'Puerto', nextRoom: 'CasasPuerto', other: 'Player', hasOwnTiming: true };
const REAL = [
  ['the sample game, on 2.0.3', HOUSE, () => real('popochiu-sample-game')],
  ['the sample game, with the say of 2.2', HOUSE, () => real('popochiu-sample-game', { alter: withSayOf22 })],
  [
    'rat-park, on 2.0',
    CAGE,
    () => real('rat-park', { scene: 'res://game/rooms/wheel_room/room_wheel_room.tscn' }),
  ],
  ['juego, on 2.1', PORT, () => real('juego')],
];

describe.each([
  ...VERSIONS.map((version) => [`the stand-in for ${version}`, PIER, () => standIn(version)]),
  ...(GAMES ? REAL : []),
])('in %s', (_, setting, open) => {
  let results = {};
  let log = '';

  beforeAll(async () => {
    const { game, args } = await open();
    try {
      const topics = TOPICS.map(({ name }) => name);
      game.write({
        ...(await filesFor(setting)),
        ...scenarioFiles({ ...setting, topics }),
        'own.gd': 'extends Node\n',
        'override.cfg': `[autoload]\n${OWN_AUTOLOADS}\n${LINES_AUTOLOAD}\nScenarios="*res://scenarios/run.gd"\n`,
      });
      const { output } = await game.godot([...FRAMES, ...args]);
      ({ result: results, log } = resultOf({ output }));
    } finally {
      game.remove();
    }
  });

  const seen = (scenario) => results[scenario];
  for (const topic of TOPICS)
    topic.check({
      setting,
      other: setting.other === 'Player' ? 'Player' : 'Other',
      seen,
      shown: (scenario) => seen(scenario).map(({ what }) => what),
    });

  test('the addon is behind no error or warning, but those about the damaged recording', () => {
    const ours = log.split(/^(?=ERROR|WARNING)/m).filter((message) => message.includes('addons/linepool'));
    expect(ours.filter((message) => !message.includes('voice/voice.gd'))).toEqual([]);
    expect(ours.filter((message) => message.includes('cannot play'))).toHaveLength(1);
  });
});
