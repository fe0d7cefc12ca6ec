// Installs development dependencies, unless they are there and current. As a command, it takes further folders.
import { execSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export function ensureInstall(folder) {
  const modified = (path) => statSync(join(folder, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (modified('node_modules/.package-lock.json') >= modified('package-lock.json')) return;
  execSync('npm ci --no-audit --no-fund', { cwd: folder, stdio: 'inherit' });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) ['.', ...process.argv.slice(2)].forEach(ensureInstall);
