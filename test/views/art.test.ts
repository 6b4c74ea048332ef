import { expect, it } from 'vitest';
import { readProjectFile, writeProjectFile } from '../../src/formats/projectFile';
import { addVisitor, putThing, setBackground, setPicture, setPortrait } from '../../src/project/art/edits';
import { layOutRoom } from '../../src/project/art/layout';
import { pictureOf } from '../../src/project/art/pictures';
import { boxOf, drawnAreas, movedBy, resized, withAreas } from '../../src/project/art/shape';
import { applyUses, guessUse } from '../../src/project/art/uses';
import { CRATE, projectOf } from '../support/projects';

const BOX = 'rooms/Pier/props/Crate';
const MARA = 'characters/Mara';
const game = projectOf({ [CRATE]: { lines: ['(sad): A.'] }, 'rooms/Shop:click': { lines: ['B.'] } });
const picture = (name, width = 40, height = 80) =>
  pictureOf(`data:image/png;base64,${btoa(name)}`, [width, height]);
const thingIn = (project, path, room = 'Pier') =>
  layOutRoom(project, room).things.find((thing) => thing.path === path);
const edited = (...edits) => edits.reduce((project, edit) => edit(project), game);

it.each([
  ['CRATE', 400, { as: 'picture', path: BOX }],
  ['mara', 40, { as: 'picture', path: MARA }],
  ['Mara-Sad', 40, { as: 'portrait', path: MARA, emotion: 'sad' }],
  ['mara_portrait', 40, { as: 'portrait', path: MARA, emotion: '' }],
  ['marathon', 40, { as: 'newProp' }],
  ['pier', 40, { as: 'background' }],
  ['dusk', 400, { as: 'background' }],
])('takes the file %s, %i wide, for %j', (name, width, use) => {
  expect(guessUse(game, 'Pier', name, picture(name, width))).toMatchObject(use);
});

it('draws a picture at its background’s scale, whichever came first among the files', () => {
  const uses = [
    ['crate', 40, 80],
    ['pier', 1280, 960],
  ].map(([name, ...size]) => guessUse(game, 'Pier', name, picture(name, ...size)));
  const project = applyUses(uses, 'Pier', [100, 100])(game);
  expect(layOutRoom(project, 'Pier').bounds).toEqual([0, 0, 640, 480]);
  expect(boxOf(thingIn(project, BOX))).toEqual([90, 80, 20, 40]);
});

it('keeps a picture only while something shows it', () => {
  const shared = picture('a');
  const project = edited(
    setPicture(BOX, shared),
    setPortrait(MARA, 'sad', shared),
    setPicture(BOX, picture('b')),
  );
  expect(project.pictures.size).toBe(2);
  expect(setPortrait(MARA, 'sad', undefined)(project).pictures.keys()).toEqual([picture('b').key]);
});

it('refuses pictures that would make the project too large to open', () => {
  const huge = { key: 'huge', data: 'x'.repeat(41 * 2 ** 20), size: [1, 1] };
  expect(() => setBackground('Pier', huge)(game)).toThrow(/up to 40 MB of pictures/);
});

it('never lets a thing be moved out of the room', () => {
  const thing = thingIn(edited(setPicture(BOX, picture('a'))), BOX);
  expect(boxOf(movedBy(thing, [9999, -9999], [0, 0, 640, 360]))).toEqual([620, -40, 40, 80]);
});

it('resizes a character in one room only, and draws their area where it was drawn', () => {
  const before = edited(
    setPicture(MARA, picture('m')),
    addVisitor('Pier', 'Mara'),
    addVisitor('Shop', 'Mara'),
  );
  const triangle = [
    [300, 230],
    [380, 230],
    [340, 350],
  ];
  const project = putThing('Pier', withAreas(resized(thingIn(before, MARA), 80, 80), [triangle]))(before);
  expect(boxOf(thingIn(project, MARA))).toEqual([300, 226, 80, 160]);
  expect(drawnAreas(thingIn(project, MARA))).toEqual([triangle]);
  expect(boxOf(thingIn(project, MARA, 'Shop'))).toEqual([300, 226, 40, 80]);
  const text = writeProjectFile(project);
  expect(thingIn(readProjectFile(text), MARA)).toEqual(thingIn(project, MARA));
});
