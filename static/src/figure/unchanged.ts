// ECharts builds a shape's outline anew whenever it is given one, which is most of a map's cost.
// Given only a shape's type, it leaves the element as it is. So only what has changed is handed over.
import type { Shape } from "./shapes.ts";
import type { Option } from "./spec.ts";

/** What was handed over for a shape. ECharts writes into the shapes themselves. */
interface Trace {
  outline: unknown;
  look: string;
  children: Trace[] | undefined;
}

type RenderItem = (datum: { dataIndex: number }) => Shape;

function changed(shape: Shape, last: Trace | undefined): [Shape, Trace] {
  const { shape: geometry, style, children, ...rest } = shape as Shape & { shape?: { pathData: string }; children?: Shape[] };
  const trace: Trace = { outline: geometry?.pathData, look: children ? "" : JSON.stringify(style), children: undefined };
  if (!children) return [last?.look === trace.look && last.outline === trace.outline ? rest : shape, trace];
  const pairs = children.map((child: Shape, at: number): [Shape, Trace] => changed(child, last?.children?.[at]));
  trace.children = pairs.map(([, child]: [Shape, Trace]): Trace => child);
  return [{ ...rest, children: pairs.map(([child]: [Shape, Trace]): Shape => child) }, trace];
}

/** Remembers what one chart shows. */
export class Traces {
  private latest = new Map<string, Trace>();

  forget(): void {
    this.latest = new Map();
  }

  /** Returns the options, with the series that lie outside any axes reduced to their changes. */
  reduce(option: Option): Option {
    const [before, now] = [this.latest, (this.latest = new Map())];
    const series = (option["series"] as Option[]).map((one: Option): Option => {
      if (one["coordinateSystem"] !== "none") return one;
      const renderItem: RenderItem = (datum: { dataIndex: number }): Shape => {
        const key = `${one["id"]} ${(one["data"] as Option[])[datum.dataIndex]?.["name"]}`;
        const [shape, trace] = changed((one["renderItem"] as RenderItem)(datum), now.has(key) ? undefined : before.get(key));
        now.set(key, trace);
        return shape;
      };
      return { ...one, renderItem };
    });
    return { ...option, series };
  }
}
