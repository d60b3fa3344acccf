import './ui/base.css';
import { createRoot } from 'react-dom/client';
import { resumeSession } from './state/session/session.ts';
import { App } from './shell/app.tsx';
import { reportFailure } from './ui/notices.ts';

const root = document.querySelector('#root');
if (root) createRoot(root).render(<App />);
reportFailure(resumeSession());
