import { readFileSync } from 'node:fs';
import { readProjectFile } from '../../src/formats/projectFile';

function read(): string {
  try {
    return `${readProjectFile(readFileSync(process.argv[2])).pools.size} pools`;
  } catch (error) {
    return error.message;
  }
}

console.log(JSON.stringify({ result: read(), megabytes: process.resourceUsage().maxRSS / 1024 }));
