// A process of its own, to stand beside `linepool check`. It saves the story for the benchmark of picks.
import { readFileSync, writeFileSync } from 'node:fs';
import { Compiler } from 'inkjs/full';

const [source, output] = process.argv.slice(2);
const story = new Compiler(readFileSync(source, 'utf8')).Compile();
console.log(performance.now());
writeFileSync(output, story.ToJson());
