import type { ComponentType } from 'react';
import type { Project } from '../../../project/project';
import type { Command } from './commands';
import type { EditorExtension } from './editorExtension';

/** A main view, or a panel under the stage. Its component may be `lazy`. */
export interface Page {
  readonly id: string;
  readonly label: string;
  readonly order: number;
  readonly Component: ComponentType;
  /** Shown after the label, such as a count. */
  readonly Badge?: ComponentType;
  /** A panel stays out of sight until this holds. */
  isOfUse?(project: Project): boolean;
}

/** The places where a feature can put a component. It reads what it needs from the stores. */
export type SlotName =
  /** After the logo. */
  | 'headerStart'
  /** After Undo and Redo. */
  | 'headerTools'
  | 'headerEnd'
  /** Across the foot of the window, where appearing does not move the line being typed. */
  | 'notices'
  /** Beside the mode of the open pool. */
  | 'poolOptions'
  | 'aboveEditor'
  /** Beside the title of the scene page. */
  | 'pageTools'
  /** On the scene page, where `usePageRow` gives the row: after a line's words, under them, and in its menu. */
  | 'lineMarks'
  | 'underLine'
  | 'lineMenu'
  /** After a heading, a condition or an effect on the scene page. */
  | 'stepMarks'
  /** In the dialog with the details of the open pool's owner. */
  | 'objectDetails'
  | 'transcriptTools'
  | 'stageTools'
  /** Among the ways to begin that an empty project offers. */
  | 'emptyProject';

export interface SlotItem {
  readonly slot: SlotName;
  readonly order: number;
  readonly Component: ComponentType;
}

/** What was dropped on the window. Browsers give these only during the event, so they are taken at once. */
export interface Drop {
  readonly files: readonly File[];
  readonly entries: readonly FileSystemEntry[];
  /** Where the browser has folder access. */
  readonly handles: readonly Promise<FileSystemHandle | null>[];
  readonly event: DragEvent;
}

/** What one folder of the app adds to it, exported as `feature` from its `feature.ts`. */
export interface Feature {
  readonly commands?: readonly Command[];
  readonly views?: readonly Page[];
  readonly panels?: readonly Page[];
  readonly slots?: readonly SlotItem[];
  /** Loaded with the editor. */
  readonly editorExtensions?: readonly (() => Promise<EditorExtension>)[];
  /** Asked from the lowest order up, until one says that it took the drop. */
  readonly drops?: readonly { readonly order: number; take(drop: Drop): Promise<boolean> }[];
  /** An address for a picture that is not among the project's own. */
  pictureUrl?(picture: string, projectId: string): Promise<string | undefined>;
  /** Runs once, when the page loads. One feature opens a project here. */
  start?(): void | Promise<void>;
}

let registered: readonly Feature[] = [];

export function registerFeatures(all: readonly Feature[]): void {
  registered = all;
}

export const features = (): readonly Feature[] => registered;

export function inOrder<Item extends { readonly order: number }>(
  pick: (feature: Feature) => readonly Item[] | undefined,
): Item[] {
  return registered.flatMap((feature) => pick(feature) ?? []).sort((a, b) => a.order - b.order);
}
