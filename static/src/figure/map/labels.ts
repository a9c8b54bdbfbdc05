// Places labels so that none overlaps another: on their regions where they fit, and otherwise nearby, on a leader line.
import type { Box } from "../shapes.ts";
import { Recent } from "./basemap.ts";
import type { Frame, Patch } from "./frame.ts";
import { boxOf, contains, overlaps, scan, type Point } from "./geometry.ts";

export interface Label {
  /** The index of its region among the frame's patches. */
  patch: number;
  width: number;
  height: number;
}

export interface Spot extends Box {
  /** Where the leader line starts, if the label is off its region. */
  leader?: Point;
  /** Whether it lies wholly on its region. */
  isInside: boolean;
  cost: number;
}

const cellPx = 2;
const sea = -1;
/** With more labels than this, leader lines would be a thicket. */
const mostWithLeaders = 60;

/** Which region lies where, and each region's innermost point. */
class Ground {
  readonly anchors: Point[];
  readonly areasPx: Float32Array;
  private readonly owners: Int32Array;
  private readonly columns: number;

  constructor({ main: { window, patches } }: Frame) {
    const columns = (this.columns = Math.ceil(window.right / cellPx) + 1);
    const owners = (this.owners = new Int32Array(columns * (Math.ceil(window.bottom / cellPx) + 1)).fill(sea));
    patches.forEach(({ rings }: Patch, patch: number): void => {
      scan(rings, cellPx, 0, (y: number, fromX: number, toX: number): void => {
        const row = (y / cellPx) * columns;
        owners.fill(patch, row + Math.ceil(fromX / cellPx), row + Math.ceil(toX / cellPx));
      });
    });
    this.areasPx = new Float32Array(patches.length);
    for (const owner of owners) {
      if (owner !== sea) this.areasPx[owner] = (this.areasPx[owner] as number) + cellPx * cellPx;
    }
    this.anchors = patches.map(({ rings }: Patch): Point => middleOf(boxOf(rings)));
    // Two sweeps give each cell its distance from the region's edge. Steps across count less, since labels are wide.
    const depths = new Float32Array(owners.length).fill(Infinity);
    const deepest = new Float32Array(patches.length);
    const steps: Point[] = [[1, 0.6], [columns, 1], [columns - 1, 1.17], [columns + 1, 1.17]];
    for (const direction of [1, -1]) {
      for (let at = direction > 0 ? 0 : owners.length - 1; at >= 0 && at < owners.length; at += direction) {
        const owner = owners[at] as number;
        if (owner === sea) continue;
        let depth = depths[at] as number;
        for (const [offset, length] of steps) depth = Math.min(depth, length + (owners[at - direction * offset] === owner ? (depths[at - direction * offset] as number) : 0));
        depths[at] = depth;
        if (direction > 0 || depth <= (deepest[owner] as number)) continue;
        deepest[owner] = depth;
        this.anchors[owner] = [(at % columns) * cellPx, Math.floor(at / columns) * cellPx];
      }
    }
  }

  ownerAt(x: number, y: number): number {
    return this.owners[Math.round(y / cellPx) * this.columns + Math.round(x / cellPx)] ?? sea;
  }
}

function middleOf({ left, top, right, bottom }: Box): Point {
  return [(left + right) / 2, (top + bottom) / 2];
}

/** The point of a box that is nearest to a place. */
export function nearest({ left, top, right, bottom }: Box, [x, y]: Point): Point {
  return [Math.max(left, Math.min(right, x)), Math.max(top, Math.min(bottom, y))];
}

/** Rates a place for a label by what lies under it, whatever the other labels do. */
function spotAt(ground: Ground, { patch, width, height }: Label, x: number, y: number): Spot {
  const box = { left: x - width / 2, top: y - height / 2, right: x + width / 2, bottom: y + height / 2 };
  const anchor = ground.anchors[patch] as Point;
  const isSmall = (region: number): boolean => (ground.areasPx[region] as number) < 0.9 * width * height;
  const isHidden = (ground.areasPx[patch] as number) < 0.62 * width * height;
  let [own, foreign] = [0, 0];
  for (let sample = 0; sample < 21; sample++) {
    const owner = ground.ownerAt(box.left + (width * (sample % 7)) / 6, box.top + 1 + ((height - 2) * Math.floor(sample / 7)) / 2);
    if (owner === patch) own += 1 / 21;
    else if (owner !== sea) foreign += (isSmall(owner) ? 3 : 1) / 21;
  }
  if (ground.ownerAt(x, y) === patch && own > 0.3 && !isHidden) {
    return { ...box, isInside: own > 0.99, cost: 6 * foreign + 3 * (1 - own) + 0.03 * Math.hypot(x - anchor[0], y - anchor[1]) };
  }
  const [nearX, nearY] = nearest(box, anchor);
  const leaderPx = Math.hypot(nearX - anchor[0], nearY - anchor[1]);
  const hidesItsRegion = leaderPx < 5 ? 20 : 8 * own;
  return { ...box, isInside: false, leader: anchor, cost: 4 + 5 * foreign + 0.07 * leaderPx + 0.01 * Math.abs(y - anchor[1]) + hidesItsRegion };
}

/** Lists the places worth trying for a label, the best first. */
function spotsFor(ground: Ground, { main: { window }, inset }: Frame, label: Label, hasLeaders: boolean): Spot[] {
  const [x, y] = ground.anchors[label.patch] as Point;
  const isFree = (spot: Spot): boolean =>
    contains(window, [spot.left, spot.top]) && contains(window, [spot.right, spot.bottom]) && !(inset && overlaps(spot, inset.window)) && (hasLeaders || !spot.leader);
  const spots: Spot[] = [];
  const tryAround = (reachX: number, reachY: number, stepPx: number): void => {
    for (let dy = -reachY; dy <= reachY; dy++) {
      for (let dx = -reachX; dx <= reachX; dx++) spots.push(spotAt(ground, label, x + dx * stepPx, y + dy * stepPx));
    }
  };
  tryAround(4, 4, 2);
  // A leader reaches a quarter of the way across the map at most; a name farther off would be taken for another region's.
  const steps = Math.min(20, Math.ceil((window.right - window.left) / 20));
  if (hasLeaders && !spots.some(({ isInside }: Spot): boolean => isInside)) tryAround(steps, Math.round(0.7 * steps), 5);
  return spots.filter(isFree).sort((a: Spot, b: Spot): number => a.cost - b.cost);
}

function isCrossed(box: Box, spot: Spot): boolean {
  if (!spot.leader) return false;
  const [[fromX, fromY], [toX, toY]] = [spot.leader, nearest(spot, spot.leader)];
  if (!overlaps(box, { left: Math.min(fromX, toX) - 1, top: Math.min(fromY, toY) - 1, right: Math.max(fromX, toX) + 1, bottom: Math.max(fromY, toY) + 1 })) return false;
  for (let share = 0; share <= 1; share += 1 / 16) {
    if (contains(box, [fromX + share * (toX - fromX), fromY + share * (toY - fromY)])) return true;
  }
  return false;
}

function clash(spot: Spot, other: Spot, overlapCost: number): number {
  if (overlaps(spot, other)) return overlapCost;
  if (isCrossed(other, spot) || isCrossed(spot, other)) return overlapCost / 4;
  // Two names that nearly touch side by side read as one.
  const isAbreast = spot.top < other.bottom && other.top < spot.bottom;
  return isAbreast && spot.left - 3 < other.right && other.left < spot.right + 3 ? 1 : 0;
}

function arrange(ground: Ground, frame: Frame, labels: Label[]): (Spot | undefined)[] {
  const hasLeaders = labels.length <= mostWithLeaders;
  const choices = labels.map((label: Label): Spot[] => spotsFor(ground, frame, label, hasLeaders));
  const chosen = choices.map((spots: Spot[]): Spot | undefined => spots[0]);
  // Each label in turn takes its best place among the others. Overlaps get dearer, so that early on a label can push another aside.
  for (const overlapCost of hasLeaders ? [1, 2, 3, 5, 8, 16, 60, 200] : []) {
    choices.forEach((spots: Spot[], at: number): void => {
      let least = Infinity;
      for (const spot of spots) {
        if (spot.cost >= least) break;
        let cost = spot.cost;
        for (let other = 0; other < chosen.length && cost < least; other++) {
          if (other !== at && chosen[other]) cost += clash(spot, chosen[other] as Spot, overlapCost);
        }
        if (cost < least) [least, chosen[at]] = [cost, spot];
      }
    });
  }
  const kept: Spot[] = [];
  return chosen.map((spot: Spot | undefined): Spot | undefined => {
    if (!spot || kept.some((other: Spot): boolean => overlaps(spot, other))) return undefined;
    kept.push(spot);
    return spot;
  });
}

const grounds = new Recent<Ground>();
const arrangements = new Recent<(Spot | undefined)[]>();

/** Returns a spot for each label, or none where there is no room. Earlier labels are kept first. */
export function placeLabels(frame: Frame, labels: Label[]): (Spot | undefined)[] {
  if (labels.length === 0) return [];
  return arrangements.get(frame.key + JSON.stringify(labels), (): (Spot | undefined)[] => arrange(grounds.get(frame.key, (): Ground => new Ground(frame)), frame, labels));
}
