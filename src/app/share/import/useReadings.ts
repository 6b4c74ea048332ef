import { useEffect, useMemo, useState } from 'react';
import { READING_BYTES, type Reading, readingsOf } from '../../../formats/text/readings';

export function useReadings(source: File | string, likeliest: string | undefined): Reading[] {
  const [start, setStart] = useState(new ArrayBuffer(0));
  useEffect(() => {
    // A file that cannot be read is reported by the import itself.
    if (typeof source !== 'string')
      source
        .slice(0, READING_BYTES)
        .arrayBuffer()
        .then(setStart, () => {});
  }, [source]);
  return useMemo(() => readingsOf(new Uint8Array(start), likeliest), [start, likeliest]);
}
