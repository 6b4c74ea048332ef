import { Search } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Feature } from '../../state/features/registry';
import { Button } from '../../ui/Button';
import { shortcutLabel } from '../../ui/shortcut';
import { showSearch } from './showSearch';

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
};
