// Makes users' projects that have the package installed, with the README's commands.
import { execFileSync, execSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PROJECT } from '../../scripts/static-server.js';
import { blockOf } from '../support/manual.js';
import { readProjectFile } from '../support/pages.js';

export const NAME = 'custom-elements-anywhere';

export const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

/** Runs one of our own development tools. */
export const tool = (cwd, name, ...args) => run(cwd, join(PROJECT, 'node_modules/.bin', name), ...args);

const temporaries = [];
process.once('exit', () => temporaries.forEach((folder) => rmSync(folder, { recursive: true })));

function temporaryFolder(parent = tmpdir()) {
  temporaries.push(mkdtempSync(join(parent, '.app-')));
  return temporaries.at(-1);
}

let packed;

export function tarball() {
  if (!packed) {
    const folder = temporaryFolder();
    packed = join(folder, run(PROJECT, 'npm', 'pack', '--silent', '--pack-destination', folder).trim());
  }
  return packed;
}

let repository;

/** A repository of the working tree's package, so that uncommitted changes are tested too. */
function repositoryURL() {
  if (!repository) {
    repository = temporaryFolder();
    const { files } = JSON.parse(readProjectFile('package.json'));
    for (const path of ['package.json', 'package-lock.json', 'README.md', ...files])
      cpSync(join(PROJECT, path), join(repository, path), { recursive: true });
    run(repository, 'git', 'init');
    run(repository, 'git', 'add', '.');
    run(repository, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@example.invalid', 'commit', '-m', 'Package');
  }
  return pathToFileURL(repository).href;
}

/** Each finds its line among the README's commands, and fills in what is the user's to say. */
export const SOURCES = {
  'a tarball': (commands) => /^npm install .*\.tgz/m.exec(commands)[0].replace(/\S+\.tgz/, `"${tarball()}"`),
  git: (commands) => /^npm install .*<repository URL>/m.exec(commands)[0].replace('<repository URL>', repositoryURL()),
};

/**
 * Gives a project's `folder`, and `write(name, content)`, which gives the file's path. It lies outside the checkout,
 * unless it needs the tools of a `parent` folder. `npm` is the command that installs. That has an empty cache and no
 * network, so it fails if it needs to download anything.
 */
export function createApp({ source = 'a tarball', parent, npm = 'npm' } = {}) {
  const folder = temporaryFolder(parent);
  function write(name, content) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
    return path;
  }
  write('package.json', '{ "name": "app", "version": "1.0.0", "type": "module" }');
  const command = SOURCES[source](blockOf('README.md', 'Install', 'sh')).replace('npm', npm);
  const env = { ...process.env, npm_config_cache: temporaryFolder(), npm_config_offline: 'true' };
  execSync(command, { cwd: folder, env, stdio: 'pipe' });
  return { folder, write };
}
