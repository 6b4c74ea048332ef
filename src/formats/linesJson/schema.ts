import { MODES } from '../../markup/modes';
import { lineRow, OBJECT_PATH, POOL_ADDRESS } from '../projectFile/schema';
import * as z from '../zod';
import { LINES_FORMAT, LINES_VERSION } from './format';

const text = z.string();
const texts = z.array(text);

export const valueSchema = z.union(
  [text, z.number(), z.boolean()],
  'expected a text, a number, true or false',
);

/** The lines of one part of a script, and what a pool has in common with them. */
export const scriptSchema = z.object({
  speaker: text.optional().describe('Who talks when a line names nobody. Absent means Player.'),
  lines: texts.describe('The responses, as markup.'),
  ids: texts.optional().describe('The permanent id of each line. Absent, they are derived from the text.'),
  keys: texts.optional().describe('The key of each line in a string table, or an empty one.'),
  game: z
    .array(lineRow.shape.game.unwrap().pick({ role: true, gaps: true }))
    .optional()
    .describe('For each line, its role in the game’s script and the values that the script fills in.'),
  translations: z
    .record(text, texts)
    .optional()
    .describe('By locale, an entry for each line. An empty one means that the source is said.'),
});

export const poolSchema = z.object({
  mode: z.enum(MODES),
  walk: z.boolean().optional().describe('The player walks to the object first.'),
  face: z.boolean().optional().describe('The player turns to the object first.'),
  replaces: texts.optional().describe('The ids of the lines in a script whose place it takes.'),
  ...scriptSchema.shape,
});

export const objectSchema = z.object({
  title: text.optional().describe('What $object and $item say. Absent means its name.'),
  translations: z.record(text, text).optional().describe('Of the title, by locale.'),
});

export const headSchema = z.object({
  cast: texts.optional().describe('The names that can stand before a colon as a speaker.'),
  language: text.optional().describe('The locale that the lines are written in. Absent means English.'),
  player: text.optional().describe('The character that Player stands for.'),
});

/** The whole file, from which the published JSON Schema is made. The reader checks it piece by piece. */
export function linesJsonSchema(): z.ZodType {
  return z.object({
    format: z.literal(LINES_FORMAT),
    version: z.literal([1, LINES_VERSION]),
    ...headSchema.shape,
    variables: z.record(text, valueSchema).optional().describe('Starting values.'),
    objects: z.record(text.regex(OBJECT_PATH), objectSchema).optional(),
    pools: z.record(text.regex(POOL_ADDRESS), poolSchema),
    scripts: z
      .record(text.regex(POOL_ADDRESS), scriptSchema)
      .optional()
      .describe('The lines in the game’s own files, where the addon has to know them.'),
  });
}
