// The entry point of the `zerv` command.
import { run } from './run.js';

/** The version in package.json, which the bundler puts in. */
declare const OWN_VERSION: string;

void run(process.argv.slice(2), OWN_VERSION);
