// Loaded before the command line, it makes the system misbehave as the variable FAULT says, at an exact point.
const fs = require('node:fs');

const { signal, call, code, partly, times = Infinity, after = 0 } = JSON.parse(process.env.FAULT);
const real = fs[call];
let calls = 0;

fs[call] = (...args) => {
  // Messages must still get out.
  if (args[0] === 2) return real(...args);
  calls++;
  // A program that tries for ever would hang its test.
  if (calls > 1000) process.exit(99);
  if (calls > after && calls <= after + times) {
    if (partly) real(...args.with(3, 1));
    if (signal) process.kill(process.pid, signal);
    else throw Object.assign(new Error(code), { code });
  }
  return real(...args);
};

// No test waits out the pauses between attempts.
Atomics.wait = () => 'timed-out';
