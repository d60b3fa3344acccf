import { afterAll, afterEach } from 'vitest';
import { removeStarters, removeTempFolders } from './packs.ts';

afterEach(removeTempFolders);
afterAll(removeStarters);
