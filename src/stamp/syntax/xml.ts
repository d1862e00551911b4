export * from '../../base/xml.js';
