/** The name of one of several files: `step.svg` gives `step-01.svg` and so on. A single file keeps its name. */
export function numberedName(name: string, index: number, count: number): string {
  const number = String(index + 1).padStart(Math.max(2, String(count).length), '0');
  return count === 1 ? name : name.replace(/(?=\.[^./\\]*$)|$/, `-${number}`);
}
