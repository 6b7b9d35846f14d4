// Takes the place of undici in the bundles, through "paths" in tsconfig.json. @actions/http-client loads it for
// getAgentDispatcher alone, which nothing here calls, and loading it takes a tenth of a run with no change.

export function ProxyAgent(): never {
  throw new Error('undici is not bundled');
}
