import type { ComponentType, ReactNode } from 'react';
import { useProject } from '../../state/projectStore';

/** Keeps a lazy component from loading for a project that has no game. */
export function onlyForGames(Component: ComponentType): ComponentType {
  return function ForGames(): ReactNode {
    return useProject(({ game }) => game !== undefined) && <Component />;
  };
}
