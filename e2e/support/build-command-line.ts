import { build } from '../../scripts/lib/bundles.ts';

export const setup = () => build(['cli', 'main-workers']);
