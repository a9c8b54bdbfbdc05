// What Go says of a figure (web/internal/chart), and what the modules here make of it.

export type Option = Record<string, unknown>;

/** Go's chart.Spec. */
export interface Figure {
  option?: Option;
  tips?: Record<string, string>;
  height: number;
  aspect?: number;
  keys?: Key[];
  rows?: Row[];
  dated?: boolean;
  map?: MapLayout;
  /** Set for the picture that the export dialog shows. */
  print?: Print;
}

export interface Print {
  title: string;
  source: string;
  width_mm: number;
  dpi: number;
}

export interface Key {
  name: string;
  colour?: string;
  shape?: "band" | "whisker" | "line" | "point" | "hatch" | "crosshatch" | "none";
  symbol?: string;
  dash?: number[];
}

export interface Row {
  label: string;
  strong?: boolean;
  end?: string;
}

export interface Scale {
  limits: number[];
  labels: string[];
  colours: string[];
  continuous?: boolean;
  stippled?: boolean;
  open_top?: boolean;
}

export interface Outlines {
  source: string;
  albers: [number, number, number];
  names?: Record<string, string>;
  groups?: Record<string, string>;
}

export interface MapLayout extends Outlines {
  scale: Scale;
  unit: string;
  labels?: Record<string, string>;
  show_names?: boolean;
  show_values?: boolean;
  may_drop_names?: boolean;
  chosen?: string;
  with_rows: string[];
  fit?: "data" | "whole";
  zero_name?: string;
  raster?: RasterSpec;
}

export interface RasterSpec {
  blob: string;
  layers: Layer[];
  shown: number;
  show_stations: boolean;
  /** Cells farther than this from any station are cross-hatched; 0 marks none. */
  far_km: number;
}

export interface Layer {
  name: string;
  label: string;
  unit: string;
  times: number;
  per?: string;
}

/** The space that a figure may take, in pixels. */
export interface Room {
  width: number;
  mostHeight: number;
  /** In print all text has one size, and outlines are finer. */
  isPrint: boolean;
}

/** A figure laid out: the options for ECharts, and the height that they need. */
export interface Plan {
  option: Option;
  height: number;
}

/** A figure on the screen. */
export interface Drawing {
  /** Called for each new figure, and after each change of size. */
  show(figure: Figure, room: Room): void;
  dispose(): void;
}

/** Looks up users' text, which may be "constructor". */
export function entry(entries: Record<string, string> | undefined, name: string): string | undefined {
  return entries && Object.hasOwn(entries, name) ? entries[name] : undefined;
}
