// Reports what each script costs to download, and fails if one has outgrown the limit.
import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

const LIMIT = 38_000;

const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} KB`;

for (const file of readdirSync('dist').filter((name) => name.endsWith('.min.js'))) {
  const size = gzipSync(readFileSync(`dist/${file}`), { level: 9 }).length;
  console.log(`${file}: ${kilobytes(size)} gzipped${size > LIMIT ? `, over the limit of ${kilobytes(LIMIT)}` : ''}`);
  if (size > LIMIT) process.exitCode = 1;
}
