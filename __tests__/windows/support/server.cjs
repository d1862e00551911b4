// Runs on Windows' Node, and starts another for each request. Under Wine 8, Node cannot write to a pipe of Linux.
const { execFile } = require('node:child_process');
const { renameSync, writeFileSync } = require('node:fs');
const { createServer } = require('node:http');
const { json } = require('node:stream/consumers');

const { SystemRoot, ComSpec, PATHEXT, TEMP } = process.env;
const SYSTEM = { SystemRoot, ComSpec, PATHEXT, TEMP, Path: `C:\\tools;${SystemRoot}\\system32` };

const PRELOAD = ['--require', `${__dirname}/preload.cjs`];

const server = createServer(async (request, response) => {
  const { args, cwd, env } = await json(request);
  const child = execFile(
    process.execPath,
    [...PRELOAD, ...args],
    { cwd, env: { ...SYSTEM, ...env } },
    (error, stdout, stderr) => {
      const problem = typeof error?.code === 'string' ? error.message : '';
      response.end(JSON.stringify({ code: problem ? 127 : (child.exitCode ?? 1), stdout, stderr: stderr + problem }));
    },
  );
  child.stdin.end();
});
server.listen(0, '127.0.0.1', () => {
  writeFileSync(`${__dirname}/port.new`, String(server.address().port));
  renameSync(`${__dirname}/port.new`, `${__dirname}/port`);
});
