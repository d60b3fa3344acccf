import './quick-fix.ts';
