import type { Project } from '../../project/project';
import type { Sites } from '../script/sites';
import type { Game } from './loadGame';
import type { Omission } from './report';

/** What a game says at this moment, and where. */
export interface Reading {
  /** Its scenes and scripts as a project. What its lines file holds is not in it. */
  readonly project: Project;
  readonly sites: Sites;
  readonly game: Game;
  /** The objects that could not be read, nor could whatever is in them. */
  readonly damaged: ReadonlySet<string>;
  readonly omissions: readonly Omission[];
}
