// Connects to the test process on loopback, and runs the functions that it sends, with the real API.
const net = require('node:net');
const readline = require('node:readline');
const vscode = require('vscode');

exports.activate = () => {
  const socket = net.connect(Number(process.env.IRREDUNDANT_DRIVER_PORT), '127.0.0.1');
  const kept = { require };
  readline.createInterface({ input: socket }).on('line', async (line) => {
    const { id, source, args } = JSON.parse(line);
    let reply;
    try {
      reply = { value: await new Function(`return ${source}`)().call(kept, vscode, ...args) };
    } catch (error) {
      reply = { error: String(error?.stack ?? error) };
    }
    socket.write(`${JSON.stringify({ id, ...reply })}\n`);
  });
};
