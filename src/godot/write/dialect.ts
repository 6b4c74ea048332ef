import type { Reading } from '../open/reading';
import type { GameFiles } from '../resource/gameFiles';
import type { Dialect } from './speechCode';

const CHARACTER_SCRIPT = 'addons/popochiu/engine/objects/character/popochiu_character.gd';

/** Goes by the game's own copy of Popochiu. Where that is not committed, its scripts show which it is. */
export async function dialectOf({ game, sites }: Reading, files: GameFiles): Promise<Dialect> {
  const second = /^func say\(\s*\w+[^,)]*,\s*(\w+)/m.exec(
    (await files.optionalText(CHARACTER_SCRIPT)) ?? '',
  )?.[1];
  const setsEmotion =
    second === undefined
      ? [...sites.atNode.values()].some(({ site }) => site.speech?.emotionStatements)
      : !second.startsWith('emo');
  const path = game.settings.autoloads.get('C');
  const declared = path?.startsWith('game/') ? await files.optionalText(path) : undefined;
  const fields = new Set(Array.from(declared?.matchAll(/^var\s+([^\s:=]+)/gm) ?? [], ([, name]) => name));
  return { setsEmotion, isInC: (name) => declared === undefined || fields.has(name) };
}
