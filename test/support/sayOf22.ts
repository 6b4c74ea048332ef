import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';

const FILLED =
  'tr(dialog) % params if params is Array else tr(dialog).format(params) if params is Dictionary else tr(dialog)';

/** Popochiu 2.2 needs a later Godot, so its `say` is put into an earlier release. */
export function withSayOf22(game) {
  const path = 'addons/popochiu/engine/objects/character/popochiu_character.gd';
  const source = readFileSync(join(game.folder, path), 'utf8');
  const altered = source.replace(/^func say\(.*?(?=^func )/ms, (say) =>
    say
      .replace(/\(.*?\) ->/, '(dialog: String, params: Variant = null) ->')
      .replace(/if not emo.is_empty\(\):\s+emotion = emo/, 'if params is String: push_error("Not values.")')
      .replace('emit(self, dialog)', `emit(self, ${FILLED})`)
      .replace('emotion = EMPTY_STRING', 'pass'),
  );
  expect(altered).toMatch(/params: Variant.*Not values.*tr\(dialog\)/s);
  game.write({ [path]: altered });
}
