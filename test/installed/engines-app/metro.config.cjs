// React Native's own configuration, without the start-up modules that need a phone.
// eslint-disable-next-line @typescript-eslint/no-require-imports -- Metro loads its configuration as CommonJS
const { getDefaultConfig, mergeConfig } = require('@react-native/metro-config');

module.exports = mergeConfig(getDefaultConfig(__dirname), {
  cacheStores: [],
  maxWorkers: 1,
  resolver: { useWatchman: false },
  serializer: { getModulesRunBeforeMainModule: () => [], getPolyfills: () => [require.resolve('./host.js')] },
  transformer: { asyncRequireModulePath: require.resolve('metro-runtime/src/modules/asyncRequire') },
});
