import { extname, join } from 'node:path';
import type { ProtocolResponse } from 'electron';
import { isContainedPath } from '#shared/pack/paths.ts';

export const PAGE_SCHEME = 'studio';
const PAGE_ROOT = `${PAGE_SCHEME}://app/`;
export const PAGE_URL = `${PAGE_ROOT}index.html`;

export const isPageUrl = (url: string): boolean => url.startsWith(PAGE_ROOT);

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  // The audio decoders are WebAssembly.
  "script-src 'self' 'wasm-unsafe-eval'",
  // Monaco lays its lines out with inline styles.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self'",
  "worker-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.wasm': 'application/wasm',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.ttf': 'font/ttf',
  '.woff': 'font/woff',
  '.woff2': 'font/woff2',
};

/** Chromium's `ERR_FILE_NOT_FOUND`. */
const NOT_FOUND: ProtocolResponse = { error: -6 };

/** Serves the window's own files from `folder`, and nothing else. */
export function pageFileResponse(folder: string, url: string): ProtocolResponse {
  const path = new URL(url).pathname.slice(1);
  // The build's names need no escapes.
  if (!isPageUrl(url) || !isContainedPath(path) || path.includes('%')) return NOT_FOUND;
  return {
    path: join(folder, path),
    headers: {
      'Content-Type': MEDIA_TYPES[extname(path)] ?? 'application/octet-stream',
      'Content-Security-Policy': CONTENT_SECURITY_POLICY,
      'X-Content-Type-Options': 'nosniff',
    },
  };
}
