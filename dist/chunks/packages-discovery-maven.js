"use strict";
exports.id = 649;
exports.ids = [649];
exports.modules = {

/***/ 17460:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gq: () => (/* binding */ invalid),
/* harmony export */   Ly: () => (/* binding */ spansOf),
/* harmony export */   Zb: () => (/* binding */ spliced),
/* harmony export */   hv: () => (/* binding */ refusingDepth),
/* harmony export */   i6: () => (/* binding */ spanAt)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
// src/base/syntax.ts


function spanAt(start, value) {
    return { value, start, end: start + value.length };
}
function spansOf(pattern, text, offset = 0) {
    return Array.from(text.matchAll(pattern), ({ 0: value, index }) => spanAt(offset + index, value));
}
function invalid(language, text, offset, reason) {
    return new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`it is not valid ${language} at ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_position)(text, offset)}: ${reason}.${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_unseenCause)(text) || ' Correct it.'}`);
}
function refusingDepth(parse) {
    try {
        return parse();
    }
    catch (error) {
        throw error instanceof RangeError ? (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_limits_tooDeep)('it') : error;
    }
}
function spliced(text, splices) {
    if (!splices.length)
        return undefined;
    return splices
        .toSorted((a, b) => b[0] - a[0])
        .reduce((result, [start, end, replacement]) => result.slice(0, start) + replacement + result.slice(end), text);
}


/***/ }),

/***/ 29254:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DG: () => (/* binding */ descendants),
/* harmony export */   G9: () => (/* binding */ xmlTree),
/* harmony export */   Z0: () => (/* binding */ elementsAt)
/* harmony export */ });
/* harmony import */ var _rgrove_parse_xml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6074);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43316);
/* harmony import */ var _syntax_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17460);
// src/base/xml.ts



function xmlTree(text) {
    (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_limits_refuseLarger)('it', text.length, _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_limits_LIMITS.manifestSize);
    const spanOf = (element) => {
        const pieces = element.children.filter((child) => child instanceof _rgrove_parse_xml__WEBPACK_IMPORTED_MODULE_0__.XmlText).filter((piece) => piece.text.trim());
        const [piece] = pieces;
        if (!piece || pieces.length > 1)
            return undefined;
        const value = piece.text.trim();
        const start = piece.start + text.slice(piece.start, piece.end).indexOf(value);
        return start < piece.start ? undefined : (0,_syntax_js__WEBPACK_IMPORTED_MODULE_2__/* .spanAt */ .i6)(start, value);
    };
    const convert = (element) => {
        const { name, attributes, start, end } = element;
        const children = element.children.filter((child) => child instanceof _rgrove_parse_xml__WEBPACK_IMPORTED_MODULE_0__.XmlElement).map(convert);
        const whole = { value: text.slice(start, end), start, end };
        return {
            name: name.replace(/.*:/, ''),
            attributes,
            children,
            whole,
            value: children[0] ? '' : element.text.trim(),
            text: children[0] ? undefined : spanOf(element),
        };
    };
    try {
        const options = {
            includeOffsets: true,
            ignoreUndefinedEntities: true,
            preserveComments: true,
            preserveCdata: true,
        };
        return (0,_syntax_js__WEBPACK_IMPORTED_MODULE_2__/* .refusingDepth */ .hv)(() => {
            const { root } = (0,_rgrove_parse_xml__WEBPACK_IMPORTED_MODULE_0__.parseXml)(text, options);
            return root ? convert(root) : undefined;
        });
    }
    catch (error) {
        if (!(error instanceof _rgrove_parse_xml__WEBPACK_IMPORTED_MODULE_0__.XmlError))
            throw error;
        throw (0,_syntax_js__WEBPACK_IMPORTED_MODULE_2__/* .invalid */ .Gq)('XML', text, error.pos, error.message.replace(/ \(line [^]*/, ''));
    }
}
function elementsAt(parent, ...names) {
    return names.reduce((level, name) => level.flatMap(({ children }) => children.filter((child) => child.name === name)), parent ? [parent] : []);
}
function descendants(parent) {
    return parent?.children.flatMap((child) => [child, ...descendants(child)]) ?? [];
}


/***/ }),

/***/ 30649:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findMavenModules: () => (/* binding */ findMavenModules)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43316);
/* harmony import */ var _base_xml_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(29254);
/* harmony import */ var _workspaces_pom_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9584);
// src/packages/discovery/maven.ts








function textAt(element, ...names) {
    return (0,_base_xml_js__WEBPACK_IMPORTED_MODULE_2__/* .elementsAt */ .Z0)(element, ...names)[0]?.value;
}
function readPom(file) {
    const bytes = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_text_readIfPresent)(file, _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_limits_LIMITS.manifestSize);
    if (!bytes) {
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_ZervError(`The Maven module ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_quote)(file)} does not exist. Correct <modules>, or check out its folder.`);
    }
    const { text } = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_text_decode)((0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_quote)(file), bytes);
    try {
        return { file, project: (0,_base_xml_js__WEBPACK_IMPORTED_MODULE_2__/* .xmlTree */ .G9)(text) };
    }
    catch (error) {
        throw error instanceof _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_ZervError ? new _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_ZervError(`Cannot read ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_quote)(file)}: ${error.message}`) : error;
    }
}
const modulesOf = ({ file, project }) => (0,_workspaces_pom_js__WEBPACK_IMPORTED_MODULE_3__/* .modulePaths */ .nu)(project, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(file));
function admits(requirement, version) {
    if (!/^[[(]/.test(requirement))
        return requirement === version;
    const numbers = (text) => (/^[\d.]*/.exec(text)?.[0].match(/\d+/g) ?? []).map(BigInt);
    const order = (bound) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.version_order_compareNumbers)(numbers(version), numbers(bound));
    return [...requirement.replace(/\s/g, '').matchAll(/([[(])([^,[\]()]*)(?:,([^,[\]()]*))?([\])])/g)].some(([, open, low = '', high = low, close]) => (!low || order(low) > (open === '[' ? -1 : 0)) && (!high || order(high) < (close === ']' ? 1 : 0)));
}
const inheritable = ({ project }, name) => textAt(project, name) ?? textAt(project, 'parent', name);
const keyOf = (pom) => `${inheritable(pom, 'groupId') ?? ''}:${textAt(pom.project, 'artifactId') ?? ''}`;
const parentKey = ({ project }) => ['groupId', 'artifactId'].map((name) => textAt(project, 'parent', name)).join(':');
function describe(pom, byKey) {
    const lineage = [...(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_maps_reachable)([pom], (each) => [byKey.get(parentKey(each)) ?? each])];
    const property = (name) => {
        const [, parent, field] = /^(?:project\.|pom\.)(parent\.)?(version|groupId)$/.exec(name) ?? [];
        if (field)
            return parent ? textAt(pom.project, 'parent', field) : inheritable(pom, field);
        return lineage.flatMap(({ project }) => textAt(project, 'properties', name) ?? [])[0];
    };
    const expandOnce = (text) => text.slice(0, _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_limits_LIMITS.versionLength).replace(/\$\{([^${}]*)\}/g, (whole, name) => property(name) ?? whole);
    const expand = (text) => text && expandOnce(expandOnce(expandOnce(text)));
    const required = (element) => ['groupId', 'artifactId'].map((name) => expand(textAt(element, name))).join(':');
    const managedIn = (each) => (0,_workspaces_pom_js__WEBPACK_IMPORTED_MODULE_3__/* .inAnyProfile */ .LV)(each.project, 'dependencyManagement', 'dependencies', 'dependency');
    const outermostFirst = lineage.flatMap(managedIn).reverse();
    const managed = new Map(outermostFirst.map((element) => [required(element), element]));
    const elements = [
        ...(0,_base_xml_js__WEBPACK_IMPORTED_MODULE_2__/* .elementsAt */ .Z0)(pom.project, 'parent'),
        ...(0,_workspaces_pom_js__WEBPACK_IMPORTED_MODULE_3__/* .inAnyProfile */ .LV)(pom.project, 'dependencies', 'dependency'),
        ...managedIn(pom).filter((element) => textAt(element, 'scope') === 'import'),
    ];
    const needs = elements.map((element) => {
        const key = required(element);
        const field = (name) => expand(textAt(element, name) ?? textAt(managed.get(key), name));
        const range = field('version');
        const takes = range && !range.includes('${') ? (version) => admits(range, version) : undefined;
        return { key, use: field('scope') === 'test' ? 'development' : 'runtime', hasVersion: true, takes };
    });
    return {
        folder: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(pom.file),
        name: textAt(pom.project, 'artifactId'),
        key: keyOf(pom),
        alias: keyOf(pom).replace(':', '.'),
        version: expand(inheritable(pom, 'version')),
        isPublic: property('maven.deploy.skip') !== 'true',
        onlyFile: modulesOf(pom).length ? pom.file : undefined,
        needs,
    };
}
function findMavenModules(root) {
    const files = new Set([(0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, 'pom.xml')]);
    const poms = [];
    for (const file of files) {
        const pom = readPom(file);
        poms.push(pom);
        for (const module of modulesOf(pom))
            files.add(module);
    }
    if (poms.length < 2)
        return undefined;
    const byKey = new Map(poms.map((pom) => [keyOf(pom), pom]));
    const parents = new Set(poms.map(parentKey));
    return poms.filter((pom) => parents.has(keyOf(pom)) || !modulesOf(pom).length).map((pom) => describe(pom, byKey));
}


/***/ }),

/***/ 9584:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ar: () => (/* binding */ pomPath),
/* harmony export */   LV: () => (/* binding */ inAnyProfile),
/* harmony export */   nu: () => (/* binding */ modulePaths)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_xml_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29254);
// src/workspaces/pom.ts


function inAnyProfile(project, ...names) {
    return [project, ...(0,_base_xml_js__WEBPACK_IMPORTED_MODULE_1__/* .elementsAt */ .Z0)(project, 'profiles', 'profile')].flatMap((each) => (0,_base_xml_js__WEBPACK_IMPORTED_MODULE_1__/* .elementsAt */ .Z0)(each, ...names));
}
function pomPath(folder, given) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(folder, given);
    return path.endsWith('.xml') ? path : (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(path, 'pom.xml');
}
function modulePaths(project, folder) {
    const modules = [
        ...inAnyProfile(project, 'modules', 'module'),
        ...inAnyProfile(project, 'subprojects', 'subproject'),
    ];
    return modules.flatMap(({ value }) => (value ? [pomPath(folder, value)] : []));
}


/***/ })

};
;