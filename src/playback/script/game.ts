import type { Library } from '../library';
import type { Pool } from '../pool';
import { titleOf } from '../title';
import type { Scripts } from './keys';
import { type Pools, partOf } from './runs';
import type { GameSetup, Setup } from './tree';
import type { Wording } from './words/names';

type Described = NonNullable<ReturnType<Library['objects']['get']>>;

interface ScriptedObject extends Described {
  readonly unclickable?: boolean;
  readonly visitors?: readonly { readonly character: string }[];
  readonly origin?: { readonly setup?: Setup };
}

/** All that following scripts needs to know of a project. */
export interface ScriptedGame extends Library {
  readonly pools: Pools & { get(address: string): Pool | undefined };
  readonly objects: {
    get(path: string): ScriptedObject | undefined;
    keys(): readonly string[];
    keysStartingWith(prefix: string): string[];
  };
  readonly scripts: Scripts;
  readonly setup?: GameSetup;
  /** The writer's remembered answers, by the question's id. */
  readonly answers: { get(id: string): boolean | undefined };
  /** The name of the character that the player starts as. */
  readonly player?: string;
}

/** For the script of the object at `self`. */
export function wordingOf(game: ScriptedGame, self?: string): Wording {
  const line = (id: string | undefined): string | undefined => {
    const part = id === undefined ? undefined : partOf(game.pools, id);
    return (part?.kind === 'pool' ? game.pools.get(part.address)?.lines[0] : part?.line)?.text;
  };
  return {
    self,
    player: game.player,
    line,
    title: (path) => game.objects.get(path) && titleOf(game, path),
    option: (dialog, id) =>
      line(game.objects.get(dialog)?.origin?.setup?.options?.find((option) => option.id === id)?.line),
  };
}
