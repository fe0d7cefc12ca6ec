// Finds test files.
import { existsSync, readdirSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** A folder with an install of its own. Its tests run only when they are asked for. */
const hasInstall = (folder) => existsSync(join(folder, 'package.json'));

export function testFilesIn(path) {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path, { withFileTypes: true }).flatMap((entry) => {
    const inner = join(path, entry.name);
    if (!entry.isDirectory()) return entry.name.endsWith('.test.js') ? [inner] : [];
    return entry.name === 'node_modules' || hasInstall(inner) ? [] : testFilesIn(inner);
  });
}

/** The folder whose dependencies a file needs. */
export const installOf = (path) => (hasInstall(dirname(path)) ? dirname(path) : installOf(dirname(path)));

/** Whether @web/test-runner runs the file. */
export const livesInPage = (file) => file.endsWith('.page.test.js');

export const takesLong = (file) => /fuzz|libraries/.test(dirname(file));
