import bedrock from './data/bedrock.json' with { type: 'json' };
import java from './data/java.json' with { type: 'json' };
import renames from './data/renames.json' with { type: 'json' };

const TABLES: Record<'bedrock' | 'java' | 'renames', unknown> = { bedrock, java, renames };

/**
 * The build replaces this module with one that reads the table from the disk when it is asked for
 * (scripts/lib/sound-tables.ts). The window has no tables: it asks the engine.
 */
export const readTable = (name: keyof typeof TABLES): unknown => TABLES[name];
