// npm run test:mutants. A mutant that no test kills must be named on the line above it, with the reason:
//   // Equivalent mutant `a <= b`, `true`: why they change nothing.
// Stryker's own comments would also hide the other mutants of that line.
import { readFileSync } from 'node:fs';
import { Stryker } from '@stryker-mutator/core';

const results = await new Stryker({}).runMutationTest();
const isMarked = ({ fileName, location, replacement }) => {
  const above = readFileSync(fileName, 'utf8').split('\n')[location.start.line - 2];
  return above.includes('Equivalent mutant') && above.includes(`\`${replacement}\``);
};
const faults = results.filter((mutant) => ['Survived', 'NoCoverage'].includes(mutant.status) && !isMarked(mutant));
for (const { fileName, location, replacement } of faults)
  console.log(`${fileName}:${location.start.line}: ${replacement}`);
console.log(`${results.length} mutants, of which ${faults.length} survived and are not marked`);
process.exitCode = faults.length > 0 ? 1 : 0;
