import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Table } from '../../src/project/table';

it('a table agrees with a map through any changes, and knows what changed', () => {
  const change = fc.tuple(
    fc.string({ unit: fc.constantFrom('a', 'b', '/', '__proto__'), maxLength: 3 }),
    fc.option(fc.nat(2), { nil: undefined }),
  );
  fc.assert(
    fc.property(fc.array(fc.array(change, { maxLength: 30, size: 'max' })), (batches) => {
      let table = Table.of();
      const model = new Map();
      for (const batch of batches) {
        const [before, old] = [table, new Map(model)];
        table = table.withAll(batch);
        for (const [key, value] of batch) value === undefined ? model.delete(key) : model.set(key, value);
        const keys = [...model.keys()].sort();
        expect([...table]).toEqual(keys.map((key) => [key, model.get(key)]));
        expect(table.size).toBe(model.size);
        expect(table.keysStartingWith('a/')).toEqual(keys.filter((key) => key.startsWith('a/')));
        const changed = [...new Set([...keys, ...old.keys()])].filter(
          (key) => old.get(key) !== model.get(key),
        );
        expect(table.changedKeys(before).sort()).toEqual(changed.sort());
        expect(new Map(before)).toEqual(old);
      }
    }),
  );
});
