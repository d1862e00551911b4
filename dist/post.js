"use strict";
if (process.env.STATE_lock) Promise.resolve().then(() => require("./action-core.js")).then((n) => n.run_exports).then(({ runPost }) => runPost());
