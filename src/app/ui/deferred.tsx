import { type ComponentType, createContext, type ReactNode, useContext, useEffect, useState } from 'react';

/** After the first screen and the editor, and before anyone has found the button. */
const EARLY_MILLISECONDS = 1500;

/** A failure is left for the first real use to meet. */
export function loadEarly(load: () => Promise<unknown>): void {
  setTimeout(() => load().catch(() => {}), EARLY_MILLISECONDS);
}

/** What stands in for a deferred component until its code has arrived. */
export const WhileLoading = createContext<ReactNode>(null);

/**
 * A component whose code loads later. React's `lazy` would hold every fallback on the screen
 * for 300 ms, and never try a failed load again.
 */
export function deferred<Props extends object>(
  load: () => Promise<{ readonly default: ComponentType<Props> }>,
  when: 'on first use' | 'early' = 'on first use',
): ComponentType<Props> {
  let loaded: ComponentType<Props> | undefined;
  const arrive = async (): Promise<void> => {
    loaded = (await load()).default;
  };
  if (when === 'early') loadEarly(arrive);
  return function Deferred(props: Props): ReactNode {
    const waiting = useContext(WhileLoading);
    const [Loaded, setLoaded] = useState(() => loaded);
    useEffect(() => {
      arrive().then(
        () => setLoaded(() => loaded),
        // Thrown while rendering, it reaches the nearest guard.
        (error: unknown) =>
          setLoaded(() => {
            throw error;
          }),
      );
    }, []);
    return Loaded ? <Loaded {...props} /> : waiting;
  };
}
