// Chromium and a local file server, for the browser tests and benchmarks.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, extname, join, normalize } from 'node:path';
import { chromium } from 'playwright-core';

/** The browser named by CHROME_BIN, or else the first on the PATH. */
export function chromiumPath() {
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  const onPath = process.env.PATH.split(delimiter).flatMap((directory) => names.map((name) => join(directory, name)));
  const found = process.env.CHROME_BIN ?? onPath.find(existsSync);
  if (!found)
    throw new Error('Chromium is not on the PATH. Install it, or set CHROME_BIN to a Chromium or Chrome binary.');
  return found;
}

/** A headless Playwright browser. */
export function launchChromium(args = []) {
  return chromium.launch({ executablePath: chromiumPath(), args: ['--disable-gpu', '--disable-quic', ...args] });
}

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
};

/** Serves a directory, or an object of file contents by name, on a free loopback port. */
export async function serve(files) {
  const read = (name) => {
    if (typeof files !== 'string') return Object.hasOwn(files, name) ? files[name] : undefined;
    const file = join(files, name);
    return statSync(file, { throwIfNoEntry: false })?.isFile() ? readFileSync(file) : undefined;
  };
  const server = createServer((request, response) => {
    const name = normalize(new URL(request.url, 'http://localhost').pathname).slice(1) || 'index.html';
    const body = read(name);
    response.writeHead(body === undefined ? 404 : 200, {
      'Content-Type': `${TYPES[extname(name)] ?? 'application/octet-stream'}; charset=utf-8`,
      // An isolated page gets a finer clock.
      'Cross-Origin-Opener-Policy': 'same-origin',
      'Cross-Origin-Embedder-Policy': 'require-corp',
    });
    response.end(body);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const close = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}/`, close };
}
