import { MODES } from '../../markup/modes';
import { type GameLink, LEFT_OUT_KINDS, type Origin } from '../../project/game';
import * as z from '../zod';
import { gameSetupSchema, setupSchema } from './scriptSchema';

const placeSchema = z.object({ file: z.string(), line: z.number() });

const handlerSchema = z.object({
  verb: z.string(),
  kind: z.enum(['speech', 'script', 'adopted']),
  lines: z.array(
    placeSchema.extend({
      text: z.string(),
      run: z.number().optional(),
      mode: z.enum(MODES).optional(),
      speaker: z.string().optional(),
    }),
  ),
  at: placeSchema.optional(),
  via: z.string().optional(),
  fallsBack: z.boolean().optional(),
  plays: z.array(z.string()).optional(),
});

export const gameLinkSchema = z.object({
  gui: z.string(),
  name: z.string().optional(),
  leftOut: z.array(z.object({ kind: z.enum(LEFT_OUT_KINDS), count: z.number() })).optional(),
  setup: gameSetupSchema.optional(),
}) satisfies z.ZodType<GameLink>;

export const originSchema = z.object({
  handlers: z.array(handlerSchema),
  excerpts: z
    .array(placeSchema.extend({ verb: z.string(), of: z.string(), texts: z.array(z.string()) }))
    .optional(),
  silent: z.array(z.string()).optional(),
  marks: z.array(z.string()).optional(),
  formerly: z.array(z.string()).optional(),
  title: z.string().optional(),
  gone: z.boolean().optional(),
  setup: setupSchema.optional(),
}) satisfies z.ZodType<Origin>;
