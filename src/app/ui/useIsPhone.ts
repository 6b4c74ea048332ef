import { useSyncExternalStore } from 'react';

/** The width under which the style sheets, too, lay the app out for a phone. */
const phone = matchMedia('(max-width: 700px)');

function subscribe(changed: () => void): () => void {
  phone.addEventListener('change', changed);
  return () => phone.removeEventListener('change', changed);
}

export const useIsPhone = (): boolean => useSyncExternalStore(subscribe, () => phone.matches);
