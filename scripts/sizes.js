// Reports what each script costs to download, and fails if one has outgrown its limit.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { ENTRIES, KB, LOADER } from './entries.js';

for (const { script, limit } of [LOADER, ...Object.values(ENTRIES)]) {
  const size = gzipSync(readFileSync(script), { level: 9 }).length;
  const isOver = size > limit * KB;
  console.log(
    `${script}: ${(size / KB).toFixed(1)} KB gzipped (${size} bytes), ${isOver ? 'over' : 'within'} the limit of ${limit}`,
  );
  if (isOver) process.exitCode = 1;
}
