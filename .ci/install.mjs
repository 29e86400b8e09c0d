// Lets `npm start` and `npm test` work on a fresh clone: installs the locked dependencies when they are missing or stale.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const stamp = 'node_modules/.installed-lock';
const wanted = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex');
const npmHasJustInstalled = ['install', 'ci'].includes(process.env.npm_command) && existsSync('node_modules/vite');

if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== wanted) {
  // With scripts, this would run `prepare` and so come back here. The npm that runs us passes its own flags down.
  if (!npmHasJustInstalled)
    execSync('npm ci --include=dev --ignore-scripts --global=false --dry-run=false', { stdio: 'inherit' });
  writeFileSync(stamp, wanted);
}
