// What the scripts need of the product. One entry gives them one copy of each module, so values compare as equal.
export { flagParser } from '../../src/settings/flags.js';
export * from '../../src/settings/table.js';
export * as types from '../../src/settings/types.js';
export { POST_MODES } from '../../src/version/branch-rules.js';
export { LABELS } from '../../src/version/model.js';
export { PRESETS } from '../../src/version/presets.js';
export { renderWorkflow } from '../../src/init/workflow.js';
