#!/usr/bin/env node
require('./main.js').cli('0.1.0');
