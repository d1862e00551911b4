#!/usr/bin/env node
// Stands in for `node`, and has server.cjs run the same command on Windows. The tests' folder is drive D there.
const { readFileSync, writeFileSync } = require('node:fs');
const { dirname } = require('node:path');

const root = dirname(__dirname);
const onWindows = (text) => (text.startsWith(root) ? `D:${text.slice(root.length).replaceAll('/', '\\')}` : text);
const variables = Object.entries(process.env).filter(([name]) => name !== 'PATH');
const body = JSON.stringify({
  args: process.argv.slice(2).map(onWindows),
  cwd: onWindows(`${process.cwd()}/`),
  env: Object.fromEntries(variables.map(([name, value]) => [name, onWindows(value)])),
});

globalThis
  .fetch(`http://127.0.0.1:${readFileSync(`${__dirname}/port`, 'utf8')}`, { method: 'POST', body })
  .then((response) => response.json())
  .then(({ code, stdout, stderr }) => {
    // @actions/core ends these files' lines with CRLF on Windows, as the runner there expects.
    for (const path of [process.env.GITHUB_STATE, process.env.GITHUB_ENV].filter(Boolean))
      writeFileSync(path, readFileSync(path, 'utf8').replaceAll('\r\n', '\n'));
    process.stdout.write(stdout);
    process.stderr.write(stderr);
    process.exitCode = code;
  });
