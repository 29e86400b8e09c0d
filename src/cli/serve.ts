import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { SetupError } from '../solvers/settings.ts';
import { CONTENT_SECURITY_POLICY } from './policy.ts';

/** The browser keeps the user's text per port, so the same one is tried first every time. */
const USUAL_PORT = 4870;
const HOST = '127.0.0.1';

export async function serve(port?: number): Promise<void> {
  const site = fileURLToPath(new URL('../dist', import.meta.url));
  if (!existsSync(site)) throw new SetupError('the site is not built; run: npm run build');
  const server = createServer(
    sirv(site, {
      etag: true,
      setHeaders: (response) => response.setHeader('Content-Security-Policy', CONTENT_SECURITY_POLICY),
    }),
  );
  try {
    await once(server.listen(port ?? USUAL_PORT, HOST), 'listening');
  } catch (error) {
    if (port === undefined) return serve(0);
    const { code, message } = error as NodeJS.ErrnoException;
    throw new SetupError(code === 'EADDRINUSE' ? `port ${port} is in use; give another with --port` : message);
  }
  console.log(`Dilemma is at http://${HOST}:${(server.address() as AddressInfo).port}/`);
}
