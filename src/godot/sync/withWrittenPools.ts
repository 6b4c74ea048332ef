import type { Pool } from '../../project/project';
import type { Table } from '../../project/table';
import type { Reading } from '../open/reading';

function withTranslations(own: Pool, written: Pool): Pool {
  const byId = new Map(written.lines.map(({ id, translations }) => [id, translations]));
  const lines = own.lines.map((line) => {
    const translations = byId.get(line.id);
    return translations ? { ...line, translations } : line;
  });
  return { ...own, lines };
}

/**
 * A reading with the pools and translations that `lines.json` adds. The words of the scripts' own pools stay
 * as the scripts have them, since that is what their edits start from.
 */
export function withWrittenPools(reading: Reading, inGame: Table<Pool>): Reading {
  const { pools } = reading.project;
  const added = [...inGame].flatMap(([address, pool]): [string, Pool][] => {
    const own = pools.get(address);
    if (!own) return [[address, pool]];
    const isTranslated = own !== pool && pool.lines.some(({ translations }) => translations);
    return isTranslated ? [[address, withTranslations(own, pool)]] : [];
  });
  return { ...reading, project: { ...reading.project, pools: pools.withAll(added) } };
}
