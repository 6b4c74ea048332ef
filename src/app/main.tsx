import '@fontsource-variable/inter/wght.css';
import '@fontsource-variable/literata/wght.css';
import './ui/tokens.css';
import './ui/base.css';
import { createRoot } from 'react-dom/client';
import { App } from './shell/App';
import { startApp } from './shell/startApp';
import { type Feature, registerFeatures } from './state/features/registry';

const found = import.meta.glob<Feature>('./*/*/feature.{ts,tsx}', { eager: true, import: 'feature' });
// By the feature's own name, so that the palette's order does not depend on the groups.
const nameIn = (path: string): string => path.split('/')[2] ?? '';
registerFeatures(
  Object.entries(found)
    .sort(([a], [b]) => nameIn(a).localeCompare(nameIn(b)))
    .map(([, feature]) => feature),
);
void startApp();
createRoot(document.getElementById('root') as HTMLElement).render(<App />);
