import { Search } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Feature } from '../../state/features/registry';
import { Button } from '../../ui/Button';
import { loadEarly } from '../../ui/deferred';
import { shortcutLabel } from '../../ui/shortcut';
import { loadSearch, showSearch } from './showSearch';

const SHORTCUT = 'Mod+Shift+F';

const SearchButton = (): ReactNode => (
  <Button
    variant="quiet"
    icon={Search}
    title={`Search and replace (${shortcutLabel(SHORTCUT)})`}
    onClick={() => showSearch()}
  >
    <span className="wide-only">Search</span>
  </Button>
);

export const feature: Feature = {
  slots: [{ slot: 'headerEnd', order: 11, Component: SearchButton }],
  commands: [
    { id: 'search.open', label: 'Search and replace', shortcuts: [SHORTCUT], run: () => showSearch() },
  ],
  // Keys that follow the shortcut would otherwise land in the open line.
  start: () => loadEarly(loadSearch),
};
