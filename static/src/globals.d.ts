/** The runtime of Go's wasm_exec.js. */
declare class Go {
  importObject: WebAssembly.Imports;
  env: Record<string, string>;
  run(instance: WebAssembly.Instance): Promise<void>;
}

// The build defines these.
declare const PROGRAM_NAME: string;
declare const PROGRAM_BYTES: number;
/** The script that holds each of the engine's data files. */
declare const ASSET_FILES: Record<string, string>;
declare const RELEASE_ID: string;
/** The fingerprint of each file that the page needs; for index.html, that of its script. */
declare const RELEASE_FILES: Record<string, string>;
declare const WORKER_SOURCE: string;
declare const CHINA_GEOJSON: string;
declare const FIRST_VIEWS: string;
