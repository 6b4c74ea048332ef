import { describe, expect, it } from 'vitest';
import { checkProject } from '../../src/project/check';
import { addObject, deleteObject, duplicateObject, moveObject } from '../../src/project/edits/objects';
import { changePool, transferPool } from '../../src/project/edits/pools';
import { addVerb, renameVerb } from '../../src/project/edits/verbs';
import { rename } from '../../src/project/edits/vocabulary';
import { CRATE, projectOf, sessionOf, textsOf } from '../support/projects';

const VANE = 'Dr. Vane ($&)';
const KEY_ON_CRATE = 'rooms/Pier/props/Crate:item/Key';
const LINE = 'mara(sad): {@hi}, Mara, {$coins}. (sad): Sad. #if has Key and $coins #set $coins += 1';

function harbour() {
  const project = projectOf(
    {
      [CRATE]: { lines: [LINE] },
      [KEY_ON_CRATE]: { speaker: 'Mara', lines: ['No.'] },
      'rooms/Pier:click': { lines: ['Nothing.'] },
      'rooms/Hut/props/Cup:click': { lines: ['A cup.'] },
      'rooms/Hut/props/Mug:click': { lines: ['A mug.'] },
      'phrases/hi': { lines: ['Ahoy{if $coins: !}'] },
    },
    { variables: { coins: 1 } },
  );
  const [line] = project.pools.get(CRATE).lines;
  const lines = [
    { ...line, translations: [{ locale: 'fr', text: 'Mara(sad): {@hi} {$coins}', source: LINE }] },
  ];
  const steps = [
    { kind: 'hold', item: 'Key', held: true },
    { kind: 'click', address: KEY_ON_CRATE, room: 'Pier', heard: ['Mara: No.'] },
  ];
  return {
    ...changePool(CRATE, { lines })(project),
    player: 'Mara',
    playtests: project.playtests.with('Run', { seed: 1, steps }),
  };
}

const idsOf = (project) => project.pools.values().flatMap((pool) => pool.lines.map(({ id }) => id));

describe('a rename reaches every use, literally', () => {
  it.each([
    ['speaker', 'Mara', VANE, LINE.replace('mara', () => VANE)],
    ['phrase', 'hi', VANE, LINE.replace('@hi', () => `@${VANE}`)],
    ['item', 'Key', VANE, LINE.replace('Key', () => `"${VANE}"`)],
    ['emotion', 'sad', 'glum', LINE.replaceAll('(sad)', '(glum)')],
    ['variable', 'coins', 'gold', LINE.replaceAll('$coins', '$gold')],
  ])('of a %s', (kind, from, to, text) => {
    const project = rename(kind, from, to)(harbour());
    const [line] = project.pools.get(CRATE).lines;
    expect(line.text).toBe(text);
    expect(line.translations[0].source).toBe(text);
    expect(checkProject(project)).toEqual([]);
    expect(idsOf(project).sort()).toEqual(idsOf(harbour()).sort());
    const session = sessionOf(project);
    session.inventory.add(kind === 'item' ? to : 'Key');
    expect(session.click(CRATE).said.map((said) => said.text)).toEqual(['Ahoy!, Mara, 1.', 'Sad.']);
  });

  it('a character stays the player, and the speaker of pools and playtests', () => {
    const project = rename('speaker', 'Mara', VANE)(harbour());
    expect([project.player, project.pools.get(KEY_ON_CRATE).speaker]).toEqual([VANE, VANE]);
    expect(project.playtests.get('Run').steps[1].heard).toEqual([`${VANE}: No.`]);
  });

  it('an item takes along the pools of its being used', () => {
    const project = rename('item', 'Key', 'Hook')(harbour());
    expect(textsOf(project, 'rooms/Pier/props/Crate:item/Hook')).toEqual(['No.']);
    expect(project.playtests.get('Run').steps).toMatchObject([
      { item: 'Hook' },
      { address: 'rooms/Pier/props/Crate:item/Hook' },
    ]);
  });

  it('a room takes along its contents and its fallbacks', () => {
    const project = moveObject('rooms/Pier', { kind: 'room', name: 'Quay' })(harbour());
    expect(project.pools.keysStartingWith('rooms/Quay')).toHaveLength(3);
    expect([...project.pools.keys(), ...project.objects.keys()].join()).not.toContain('Pier');
    expect(project.playtests.get('Run').steps[1].room).toBe('Quay');
  });

  it('a verb takes along its pools, and a mouse button keeps its id', () => {
    const project = changePool('game:smel', { mode: 'next' })(addVerb('Smel')(harbour()));
    expect(renameVerb('smel', 'Smell it')(project).pools.keysStartingWith('game')).toEqual(['game:smell_it']);
    expect(renameVerb('click', 'Use')(project).verbs[0]).toEqual({ id: 'click', label: 'Use' });
  });
});

describe('an edit is refused with its reason', () => {
  const cupTo = (name) => moveObject('rooms/Hut/props/Cup', { kind: 'prop', room: 'Hut', name });
  it.each([
    [cupTo('Mug'), 'There is already a “Mug” in Hut.'],
    [cupTo('mug'), 'There is already a “Mug” in Hut.'],
    [cupTo('a/b'), 'A name cannot have “/” in it.'],
    [cupTo(''), 'It needs a name.'],
    [addObject({ kind: 'prop', room: 'Moon', name: 'Rock' }), 'A prop needs a room to be in.'],
    [rename('variable', 'coins', VANE), 'A variable’s name is one word: letters, digits and _ only.'],
    [rename('variable', 'coins', 'object'), '$object is built in, so it needs another name.'],
    [rename('emotion', 'sad', VANE), 'An emotion is one word: letters, digits and _ only.'],
    [addVerb('Right Click'), 'There is already a verb “Right click”.'],
    [transferPool(CRATE, KEY_ON_CRATE, 'move'), '“Crate · Use Key” already has lines.'],
  ])('%#: $1', (change, message) => expect(() => change(harbour())).toThrow(message));
});

describe('objects', () => {
  it('a moved object keeps its ids, and may change only its letter case', () => {
    const moved = moveObject('rooms/Pier/props/Crate', { kind: 'hotspot', room: 'Hut', name: 'Crate' })(
      harbour(),
    );
    expect(moved.pools.get('rooms/Hut/hotspots/Crate:click')).toEqual(harbour().pools.get(CRATE));
    expect(rename('speaker', 'Gull', 'GULL')(harbour()).objects.has('characters/GULL')).toBe(true);
  });

  it('a copy has the same words and new ids', () => {
    const project = duplicateObject('rooms/Pier')(harbour());
    expect(textsOf(project, 'rooms/Pier 2/props/Crate:click')).toEqual([LINE]);
    expect(new Set(idsOf(project)).size).toBe(idsOf(harbour()).length + 3);
  });

  it('deleting takes the pools that belong to it, and no others', () => {
    expect(deleteObject('rooms/Hut')(harbour()).pools.size).toBe(4);
    expect(deleteObject('items/Key')(harbour()).pools.keysStartingWith('rooms/Pier/')).toEqual([CRATE]);
    expect(deleteObject('characters/Mara')(harbour()).player).toBeUndefined();
  });

  it('__proto__ is an ordinary name', () => {
    const project = rename(
      'variable',
      'coins',
      '__proto__',
    )(addObject({ kind: 'item', name: '__proto__' })(harbour()));
    expect([project.variables.get('__proto__'), project.objects.has('items/__proto__')]).toEqual([1, true]);
  });

  it('a pool with no lines stays only while a choice was made in it', () => {
    const chosen = changePool('game:click', { mode: 'next' })(harbour());
    expect(chosen.pools.has('game:click')).toBe(true);
    expect(changePool('game:click', { mode: 'random' })(chosen).pools.has('game:click')).toBe(false);
  });
});
