// The entry point of the post step. The runner starts it after every command, but only `lock` leaves work for it.
if (process.env.STATE_lock) void import('./run.js').then(({ runPost }) => runPost());

export {};
