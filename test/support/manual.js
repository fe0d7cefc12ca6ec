// Takes code out of the manual, so that it is tested as it is written.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { PROJECT } from '../../scripts/static-server.js';
import { readProjectFile } from './pages.js';

export const MANUAL = [
  'README.md',
  'CHANGELOG.md',
  ...readdirSync(join(PROJECT, 'docs')).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
];

/** A page's blocks of code, each with its `language`, the `heading` above it, and the `file` that its first line names. */
export function blocksOf(page) {
  let heading;
  return [...readProjectFile(page).matchAll(/^#+ (.*)|^```(\w+)\n([^]*?)^```/gm)].flatMap(
    ([, title, language, code]) => {
      heading = title ?? heading;
      return title ? [] : { heading, language, code, file: /^\/\/ ([\w./]+\.js)\n/.exec(code)?.[1] };
    },
  );
}

/** The one block in a language under a heading. */
export function blockOf(page, heading, language) {
  const blocks = blocksOf(page).filter((block) => block.heading === heading && block.language === language);
  assert.equal(blocks.length, 1, `${page} should have one ${language} block under "${heading}"`);
  return blocks[0].code;
}

/** The files under a heading, by their names. */
export const filesOf = (page, heading) =>
  Object.fromEntries(
    blocksOf(page).flatMap((block) => (block.heading === heading && block.file ? [[block.file, block.code]] : [])),
  );
