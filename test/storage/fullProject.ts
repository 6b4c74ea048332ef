import type { Project } from '../../src/project/project';
import { Table } from '../../src/project/table';
import { upgradeProject } from '../../src/project/upgrade/upgradeProject';
import { CRATE, harbour, pool, withPools } from './projects';

const DOT =
  'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><circle cx="1" cy="1" r="1"/></svg>';
const french = (text: string, source: string) => [{ locale: 'fr', text, source }];
const place = { file: 'game/rooms/pier/props/crate/prop_crate.gd', line: 12 };

/** Small, but with something in every field of version 1. */
export const fullProject = (): Project => upgradeProject(asVersion1());

function asVersion1(): Project {
  const project = withPools(harbour(), {
    'rooms/Pier/props/Crate:item/Key': {
      mode: 'shuffle',
      speaker: 'Gull',
      walk: true,
      face: false,
      lines: [
        {
          id: 'c1',
          text: '(smug)[2]: It reads "C:\\new\\tmp" >_< 100%',
          translations: french('Ça se lit.', 'It reads.'),
        },
        { id: 'c2', text: '{@greeting} A crab 🦀, 𠮷田の鍵. #if $lit #note Whispered' },
      ],
    },
    'rooms/Pier/hotspots/Sea:right_click': { ...pool('d1 Wet.', 'd2 {Very|Quite} wet.'), mode: 'random' },
    'rooms/Pier:click': { ...pool('e1 Nothing there.'), mode: 'loop' },
    'items/__proto__:click': { ...pool('f1 An ordinary name.'), mode: 'once' },
    'game:item': pool('g1 That does nothing.'),
    'phrases/greeting': pool('h1 Ahoy.'),
  });
  const sprite = {
    picture: 'dot',
    size: [2, 2],
    region: [0, 0, 2, 2],
    transform: [9, 0, 0, 9, 0, 0],
    order: 2,
    opacity: 0.5,
  };
  const handler = {
    verb: 'click',
    kind: 'speech',
    at: place,
    via: 'look_at',
    fallsBack: true,
    plays: [CRATE],
  };
  return {
    ...project,
    player: 'Mara',
    pixelArt: true,
    game: { gui: 'SimpleClick', name: 'Harbour' },
    emotions: ['smug'],
    locales: ['fr'],
    words: ['Ahoy'],
    variables: Table.of([
      ['lit', false],
      ['coins', 1.5],
      ['name', 'Mara'],
    ]),
    pictures: Table.of([['dot', DOT]]),
    playtests: Table.of([
      [
        'First walk',
        {
          seed: 7,
          steps: [
            { kind: 'set', variable: 'lit', value: true },
            { kind: 'hold', item: 'Key', held: true },
            { kind: 'click', address: CRATE, room: 'Pier', locale: 'fr', heard: ['A crate.'] },
          ],
        },
      ],
    ]),
    objects: project.objects.withAll(
      Object.entries({
        'rooms/Pier': {
          bounds: [0, 0, 320, 180],
          visitors: [{ character: 'Gull', position: [40, 90], order: 3, scale: [1, 1] }],
        },
        'rooms/Pier/props/Crate': {
          title: 'Old crate',
          translations: french('Vieille caisse', 'Old crate'),
          needsNothing: ['right_click'],
          look: {
            position: [100, 120],
            order: 1,
            sprites: [sprite],
            areas: [
              [
                [0, 0],
                [18, 0],
                [18, 18],
              ],
            ],
            hidden: false,
          },
          origin: {
            handlers: [
              { ...handler, lines: [{ ...place, text: 'A crate.', run: 0, mode: 'next', speaker: 'Gull' }] },
            ],
            excerpts: [{ ...place, verb: 'click_2', of: 'click', texts: ['A crate.'] }],
            silent: ['item'],
            marks: ['uid://crate'],
            formerly: ['rooms/Pier/props/Box'],
            title: 'Crate',
            gone: false,
          },
        },
        'rooms/Pier/props/Post': { unclickable: true },
        'characters/Gull': { color: '#88ccff', portraits: [{ emotion: 'smug', picture: 'dot' }] },
        'characters/Mara': {},
        'items/Key': {},
      }),
    ),
  };
}
