import anyAscii from 'any-ascii';

// Its tables are half a megabyte, so the window loads this on demand and the command line leaves it to a worker.

/** Marks such as that for the Russian soft sign would each become a _ in a name. */
export const transliterated = (text: string): string => anyAscii(text.normalize('NFC')).replaceAll(/['`]/g, '');
