/** The runtime of Go's wasm_exec.js. */
declare class Go {
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
}

// The build defines these.
declare const PROGRAM_NAME: string;
declare const PROGRAM_BYTES: number;
declare const RELEASE_ID: string;
declare const WORKER_SOURCE: string;
declare const CHINA_GEOJSON: string;
declare const FIRST_VIEWS: string;
