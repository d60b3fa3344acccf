import './completion.ts';
import './hover.ts';
import './quick-fix.ts';
