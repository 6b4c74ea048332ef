import { expect, test } from 'vitest';
import { ownerPath } from '../../src/playback/address';
import { addOwners, readNameList } from '../../src/project/edits/nameList';
import { emptyProject } from '../../src/project/project';

const pathsOf = (text, room?) => readNameList(text, room).map(ownerPath);
const YARD = [
  'rooms/Yard',
  'rooms/Yard/props/Well',
  'rooms/Yard/props/Old gate',
  'characters/Ivy',
  'characters/Gull',
];

test.each([
  ['colons', 'Yard: Well, Old gate\nCharacters: Ivy, Gull'],
  ['indents', 'Yard\n\tWell\n\tOld gate\n\ncharacters\n  Ivy\n  Gull\n'],
  ['bullets, from Windows', 'Yard\r\n- Well\r\n• Old gate\r\nCast:\r\n1. Ivy\r\n2. Gull'],
  ['cells of a sheet', 'Yard\tWell\tOld gate\t\nCharacters\tIvy\tGull'],
  ['flat headings', 'Rooms\nYard\nProps\nWell\nOld gate\nCharacters\nIvy\nGull'],
  ['a list that is indented whole', '  - Yard\n    - Well\n    - Old gate\n  - Characters\n    - Ivy, Gull'],
])('a list reads the same with %s', (_, text) => {
  expect(pathsOf(text)).toEqual(YARD);
});

test('a room can follow a heading, and has hotspots', () => {
  expect(pathsOf('Items\n  Rope\nYard\n  Hotspots: Sky\n  Well\nShed')).toEqual([
    'items/Rope',
    'rooms/Yard',
    'rooms/Yard/hotspots/Sky',
    'rooms/Yard/props/Well',
    'rooms/Shed',
  ]);
});

test('in a room, bare names are its props', () => {
  expect(pathsOf('Well, Gate\nTree', 'Yard')).toEqual(
    ['Well', 'Gate', 'Tree'].map((name) => `rooms/Yard/props/${name}`),
  );
});

test('a bad name is refused with its row', () => {
  expect(() => readNameList('Yard\n  A|B')).toThrow('Row 2: A name cannot have “|” in it.');
  expect(() => readNameList('Props: Well')).toThrow('“Well” needs a room above it.');
});

test('names that the project has are passed over, in any letter case', () => {
  const add = (project, text) => addOwners(readNameList(text))(project);
  const project = add(add(emptyProject(), 'Yard: Well, well'), 'YARD: WELL, Gate');
  expect(project.objects.keys()).toEqual(['rooms/Yard', 'rooms/Yard/props/Gate', 'rooms/Yard/props/Well']);
  expect(add(project, 'yard')).toBe(project);
});
