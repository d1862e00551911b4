/** What we use of GitHub's toolkit. It takes a tenth of a plain run to load, so such a run does without it. */
export { debug, error, exportVariable, notice, saveState, setOutput, warning } from '@actions/core';
