import type { Look, Point, Size } from '../../../project/art/look';
import type { GameObject } from '../../../project/project';
import { FARE_OBJECT, FERRY, FERRY_ORIGIN } from './ferry';

const BOUNDS = [0, 0, 640, 360] as const;

/** It stands with the middle of its lower edge at `position`. */
function standing(picture: string, size: Size, position: Point = [0, 0]): Look {
  return {
    position,
    order: position[1],
    sprites: [{ picture, size, transform: [1, 0, 0, 1, -size[0] / 2, -size[1]] }],
    areas: [],
  };
}

const backdrop = (picture: string): Look => ({ ...standing(picture, [640, 360], [320, 360]), order: -1 });

const area = (order: number, ...points: Point[]): Look => ({
  position: [0, 0],
  order,
  sprites: [],
  areas: [points],
});

export const SAMPLE_OBJECTS: Readonly<Record<string, GameObject>> = {
  'rooms/Pier': {
    bounds: BOUNDS,
    look: backdrop('pier'),
    visitors: [
      { character: 'Mara', position: [270, 322], order: 322 },
      { character: 'Gull', position: [392, 233], order: 284 },
      { character: 'Tobbin', position: [486, 324], order: 324 },
    ],
  },
  'rooms/Pier/props/Crate': { title: 'crate', look: standing('crate', [84, 72], [160, 322]) },
  'rooms/Pier/props/Bell': { title: 'bell', look: standing('bell', [56, 130], [58, 292]) },
  [FERRY]: { title: 'ferry', look: standing('ferry', [96, 36], [166, 240]), origin: FERRY_ORIGIN },
  ...FARE_OBJECT,
  'rooms/Pier/hotspots/Sea': {
    title: 'sea',
    look: area(0, [2, 186], [484, 186], [468, 210], [638, 210], [638, 270], [2, 270]),
  },
  'rooms/Pier/hotspots/Lighthouse': {
    title: 'lighthouse',
    look: area(1, [546, 34], [566, 54], [570, 170], [522, 170], [526, 54]),
  },
  'rooms/Lighthouse': {
    bounds: BOUNDS,
    look: backdrop('lampRoom'),
    visitors: [{ character: 'Mara', position: [170, 334], order: 334 }],
  },
  'rooms/Lighthouse/props/Lamp': { title: 'lamp', look: standing('lamp', [120, 220], [320, 318]) },
  'rooms/Lighthouse/props/Logbook': { title: 'logbook', look: standing('logbook', [70, 26], [526, 262]) },
  'characters/Mara': { title: 'keeper', color: '#f2bc3b', look: standing('mara', [56, 124]) },
  'characters/Gull': { title: 'gull', color: '#dfe6ea', look: standing('gull', [56, 48]) },
  'characters/Tobbin': { title: 'ferryman', color: '#8cbff7', look: standing('tobbin', [76, 128]) },
  'items/Sandwich': { title: 'sandwich', look: standing('sandwich', [32, 32]) },
  'items/Matches': { title: 'matches', look: standing('matches', [32, 32]) },
};
