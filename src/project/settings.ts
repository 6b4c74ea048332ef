import type { Project } from './project';
import type { Table } from './table';

export type TableName = {
  [Key in keyof Project]-?: Project[Key] extends Table<unknown> ? Key : never;
}[keyof Project];

/** All of a project that is not a table. */
export type Settings = Omit<Project, TableName>;

// A record, so that a table added to the project fails the type check until it is listed.
const TABLES: Record<TableName, true> = {
  objects: true,
  pools: true,
  scripts: true,
  answers: true,
  variables: true,
  playtests: true,
  comments: true,
  pictures: true,
  recordings: true,
  seen: true,
};

export const TABLE_NAMES = Object.keys(TABLES) as readonly TableName[];

export function settingsOf(project: Project): Settings {
  return Object.fromEntries(Object.entries(project).filter(([key]) => !(key in TABLES))) as Settings;
}
