import type * as z from 'zod';
import { InputError } from '../../project/inputError';

/** `value` as `schema` describes it, or an error that names `place` and the field at fault. */
export function checked<Output>(
  schema: z.ZodType<Output>,
  value: unknown,
  place: string,
  kind = 'project file',
): Output {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const issue =
    result.error.issues.find((each) => each.code === 'unrecognized_keys') ?? result.error.issues[0];
  const field = issue?.path.length ? `, "${issue.path.map(String).join('.')}"` : '';
  const fault =
    issue?.code === 'unrecognized_keys'
      ? `Linepool does not know the field "${issue.keys[0]?.slice(0, 80)}", and would lose it on saving`
      : issue?.message.replace(/^Invalid \w+: /, '').replace('received undefined', 'but it is missing');
  throw new InputError(`This ${kind} has a fault in ${place.slice(0, 200)}${field}: ${fault}.`);
}
