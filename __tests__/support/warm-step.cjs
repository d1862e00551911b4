// Runs the bundle once for each message, and answers when that run has nothing left to wait for.
const fs = require('node:fs');
const { createRequire, wrap } = require('node:module');
const { dirname, join } = require('node:path');
const { runInThisContext } = require('node:vm');

const CORE = join(process.argv[2], 'dist/core.js');
const printed = { stdout: '', stderr: '' };
for (const name of Object.keys(printed)) process[name].write = (text) => Boolean((printed[name] += text));
const { writeSync } = fs;
fs.writeSync = (descriptor, bytes, ...rest) =>
  descriptor === 1 ? (process.stdout.write(bytes), bytes.length) : writeSync(descriptor, bytes, ...rest);

let compiled;
/** Evaluates core.js again, so that every module of the bundle starts afresh, as in a new process. */
function freshCore() {
  compiled ??= runInThisContext(wrap(fs.readFileSync(CORE, 'utf8')), CORE);
  const module = { exports: {} };
  compiled(module.exports, createRequire(CORE), module, CORE, dirname(CORE));
  return module.exports;
}

const ENTRIES = {
  main: async () => (await require(CORE).post()).run(),
  post: async () => process.env.STATE_lock && (await require(CORE).post()).runPost(),
  'action.js': () => freshCore().action(),
  'cli.js': () => freshCore().cli(),
};

process.on('message', ({ entry, args = [], cwd, env }) => {
  for (const name of Object.keys(process.env)) delete process.env[name];
  Object.assign(process.env, env);
  process.argv.splice(2, Infinity, ...args);
  process.chdir(cwd);
  process.channel.unref();
  process.once('beforeExit', () => {
    process.channel.ref();
    process.send({ code: process.exitCode ?? 0, signal: null, ...printed });
    [process.exitCode, printed.stdout, printed.stderr] = [undefined, '', ''];
  });
  void ENTRIES[entry]();
});
