import { MODES } from '../../markup/modes';
import { type GameLink, LEFT_OUT_KINDS, type Origin } from '../../project/game/link';
import type { Origin1 } from '../../project/upgrade/version1';
import * as z from '../zod';
import { gameSetupSchema, setupSchema } from './scriptSchema';

const handlerSchema = z.strictObject({
  verb: z.string(),
  kind: z.enum(['speech', 'script', 'adopted']),
  says: z.array(z.string()).optional(),
  via: z.string().optional(),
  fallsBack: z.boolean().optional(),
  plays: z.array(z.string()).optional(),
});

export const gameLinkSchema = z.strictObject({
  gui: z.string(),
  name: z.string().optional(),
  leftOut: z.array(z.strictObject({ kind: z.enum(LEFT_OUT_KINDS), count: z.number() })).optional(),
  setup: gameSetupSchema.optional(),
}) satisfies z.ZodType<GameLink>;

export const originSchema = z.strictObject({
  handlers: z.array(handlerSchema),
  silent: z.array(z.string()).optional(),
  marks: z.array(z.string()).optional(),
  formerly: z.array(z.string()).optional(),
  title: z.string().optional(),
  gone: z.boolean().optional(),
  setup: setupSchema.optional(),
}) satisfies z.ZodType<Origin>;

const placeSchema = z.strictObject({ file: z.string(), line: z.number() });
const line1Schema = placeSchema.extend({
  text: z.string(),
  run: z.number().optional(),
  mode: z.enum(MODES).optional(),
  speaker: z.string().optional(),
});

export const origin1Schema = originSchema.extend({
  handlers: z.array(
    handlerSchema.extend({ lines: z.array(line1Schema).optional(), at: placeSchema.optional() }),
  ),
  excerpts: z
    .array(placeSchema.extend({ verb: z.string(), of: z.string(), texts: z.array(z.string()) }))
    .optional(),
}) satisfies z.ZodType<Origin1>;
