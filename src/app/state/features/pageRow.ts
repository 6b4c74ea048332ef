import { createContext, useContext } from 'react';
import type { PageRow } from '../../../project/page/rows';

export const PageRowContext = createContext<PageRow | undefined>(undefined);

/** The row of the scene page that a component in one of the page's slots stands in. */
export const usePageRow = (): PageRow | undefined => useContext(PageRowContext);
