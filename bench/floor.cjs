// The command line's yardstick: scans the numbers of a file into an array, sorts them, and prints them in chunks.
const { readFileSync, writeSync } = require('node:fs');

const bytes = readFileSync(process.argv[2]);
const numbers = new Float64Array(bytes.length >> 1);
let count = 0;
for (let at = 0, value = -1; at <= bytes.length; at++) {
  const digit = at < bytes.length ? bytes[at] - 48 : -1;
  if (digit >= 0 && digit <= 9) value = value < 0 ? digit : 10 * value + digit;
  else if (value >= 0) {
    numbers[count++] = value;
    value = -1;
  }
}

const sorted = numbers.subarray(0, count).sort();
for (let at = 0; at < count; at += 8192) writeSync(1, `${sorted.subarray(at, at + 8192).join(' ')} `);
