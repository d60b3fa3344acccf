import './ui/base.css';
import { createRoot } from 'react-dom/client';
import { App } from './shell/app.tsx';
import { HOOKS } from './shell/hooks.ts';
import { startCommands } from './state/session/commands.ts';
import { resumeSession } from './state/session/session.ts';
import { reportFailure } from './ui/notices.ts';

for (const part of HOOKS) part.start?.();
startCommands(HOOKS);

const root = document.querySelector('#root');
if (root) createRoot(root).render(<App />);
reportFailure(resumeSession(HOOKS));
