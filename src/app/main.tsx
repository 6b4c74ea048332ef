import '@fontsource-variable/inter/wght.css';
import '@fontsource-variable/literata/wght.css';
import './ui/tokens.css';
import './ui/base.css';
import { createRoot } from 'react-dom/client';
import { App } from './shell/App';
import { type Feature, registerFeatures } from './shell/feature';
import { startApp } from './shell/startApp';

registerFeatures(
  Object.values(
    import.meta.glob<Feature>(['./*/feature.{ts,tsx}', '!./shell/*'], { eager: true, import: 'feature' }),
  ),
);
void startApp();
createRoot(document.getElementById('root') as HTMLElement).render(<App />);
