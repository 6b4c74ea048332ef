import '../../../ui/tokens.css';
import '../../../ui/base.css';
import { createRoot } from 'react-dom/client';
import { applyTheme } from '../../../ui/theme';
import { Page } from './Page';

applyTheme();
createRoot(document.getElementById('root') as HTMLElement).render(<Page />);
