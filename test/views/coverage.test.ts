import fc from 'fast-check';
import { expect, it } from 'vitest';
import { finish } from '../../src/playback/work';
import { CellReader } from '../../src/project/coverage/cell';
import { columnsOf, nextUnwritten, sectionsOf, totalsOf } from '../../src/project/coverage/grid';
import { markNeedsNothing } from '../../src/project/coverage/needsNothing';
import { VERB_SETS } from '../../src/project/verbs/verbs';
import { CRATE, projectOf, sessionOf } from '../support/projects';

const BOX = 'rooms/Pier/props/Crate';
const DOOR = 'rooms/Shop/hotspots/Door';
const withObject = (project, path, object) => ({ ...project, objects: project.objects.with(path, object) });
const script = (verb, kind = 'script') => ({
  verb,
  kind,
  says: ['locked'],
});

const base = projectOf(
  { [CRATE]: { lines: ['A', ' ', 'B'] }, 'rooms/Pier:right_click': { lines: ['No.'] } },
  { cast: ['Mara'], items: ['Key'] },
);
const game = withObject(withObject(base, 'rooms/Shop', {}), DOOR, {
  origin: { handlers: [script('click'), script('item')] },
});
const cell = (project, address) => new CellReader(project).cell(address);

it('tells written, scripted, fallback and silent cells apart', () => {
  expect(cell(game, CRATE)).toEqual({ state: 'written', lines: 2 });
  expect(cell(game, `${BOX}:right_click`)).toMatchObject({
    state: 'fallback',
    fallback: 'rooms/Pier:right_click',
  });
  expect(cell(game, `${DOOR}:click`)).toEqual({ state: 'scripted', lines: 1 });
  expect(cell(game, `${DOOR}:item/Key`).state).toBe('scripted');
  expect(cell(game, `${DOOR}:right_click`).state).toBe('silent');
});

it('expects no line for a walk, or for an item used on itself', () => {
  expect(cell({ ...game, verbs: VERB_SETS.nineVerb.verbs }, `${BOX}:walk_to`).state).toBe('idle');
  expect(cell(game, 'items/Key:item/Key').state).toBe('idle');
});

it('shows an adopted handler whose pool was emptied as unwritten', () => {
  const adopted = withObject(game, DOOR, { origin: { handlers: [script('click', 'adopted')] } });
  expect(cell(adopted, `${DOOR}:click`).state).toBe('silent');
});

it('names the pool that really answers', () => {
  const owners = [BOX, 'rooms/Pier', 'game', 'characters/Mara'];
  const addresses = owners.flatMap((owner) =>
    ['click', 'item', 'item/Key'].map((verb) => `${owner}:${verb}`),
  );
  const agrees = (written, address) => {
    const project = projectOf(Object.fromEntries(written.map((each) => [each, { lines: ['A'] }])));
    const { state, fallback = null } = cell(project, address);
    expect(state === 'written' ? address : fallback).toBe(sessionOf(project).click(address).pool);
  };
  fc.assert(fc.property(fc.subarray(addresses), fc.constantFrom(...addresses), agrees), { numRuns: 400 });
});

it('totals each room, and leaves out what cannot be clicked', () => {
  const project = withObject(game, 'rooms/Pier/props/Sky', { unclickable: true });
  const totals = finish(totalsOf(project, finish(sectionsOf(project)), columnsOf(project, 'verbs')));
  expect(totals.get('rooms/Pier')).toEqual({
    written: 1,
    scripted: 0,
    unneeded: 0,
    through: 0,
    fallback: 1,
    silent: 0,
  });
  expect(totals.get('rooms/Shop')).toEqual({
    written: 0,
    scripted: 1,
    unneeded: 0,
    through: 0,
    fallback: 0,
    silent: 1,
  });
});

it('goes through the unwritten cells in order, wraps round, and ends when all are marked', () => {
  const seen = [];
  for (
    let at = finish(nextUnwritten(game, 'verbs', CRATE));
    !seen.includes(at);
    at = finish(nextUnwritten(game, 'verbs', at))
  )
    seen.push(at);
  expect(seen).toEqual([
    `${BOX}:right_click`,
    `${DOOR}:right_click`,
    ...['characters/Mara', 'items/Key'].flatMap((owner) => [`${owner}:click`, `${owner}:right_click`]),
  ]);
  expect(finish(nextUnwritten(game, 'verbs', 'rooms/Shop:click'))).toBe(`${DOOR}:right_click`);
  expect(finish(nextUnwritten(markNeedsNothing(seen, true)(game), 'verbs', CRATE))).toBeUndefined();
});

it('lets a mark on any item stand for every item, and leaves no trace when it is taken off', () => {
  const marked = markNeedsNothing([`${BOX}:item`], true)(game);
  expect(cell(marked, `${BOX}:item/Key`).state).toBe('unneeded');
  expect(markNeedsNothing([`${BOX}:item`], false)(marked).objects.get(BOX)).toEqual({});
});
