import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { diskFolder } from '../src/cli/gameDisk';
import { openGame } from '../src/godot/open/openGame';
import { createScriptParser } from '../src/godot/script/parser';

const LARGEST_GAME = 'tank-adventure-godot';
const TARGET_MILLISECONDS = 2000;

const packaged = (path: string): Uint8Array => readFileSync(createRequire(import.meta.url).resolve(path));

export interface OpeningTime {
  readonly game: string;
  readonly objects: number;
  readonly milliseconds: number;
  readonly target: number;
}

/** One cold opening, loading the parser included. Undefined unless `LINEPOOL_GAMES` names the public games. */
export async function benchOpenGame(): Promise<OpeningTime | undefined> {
  if (!process.env.LINEPOOL_GAMES) return undefined;
  const start = performance.now();
  const parse = await createScriptParser(
    packaged('web-tree-sitter/web-tree-sitter.wasm'),
    packaged('@cursorless/tree-sitter-wasms/out/tree-sitter-gdscript.wasm'),
  );
  const { project } = await openGame(diskFolder(join(process.env.LINEPOOL_GAMES, LARGEST_GAME)), parse);
  const milliseconds = Math.round(performance.now() - start);
  return { game: LARGEST_GAME, objects: project.objects.size, milliseconds, target: TARGET_MILLISECONDS };
}
