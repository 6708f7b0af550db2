// The build copies one ready bundle out of each OpenAPI viewer. What a viewer depends on is inside that bundle already,
// so those hundreds of packages, and a telemetry script among them, are left out of the install.
const VIEWERS = new Set(["@stoplight/elements", "rapidoc", "redoc", "swagger-ui-dist"]);

exports.hooks = {
  readPackage: (manifest) =>
    VIEWERS.has(manifest.name) ? { ...manifest, dependencies: {}, peerDependencies: {} } : manifest,
};
